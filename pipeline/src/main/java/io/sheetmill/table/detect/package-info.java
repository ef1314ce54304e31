/** Opens a table, and tells from its content whether it is delimited text, JSON or a workbook. */
@NullMarked
package io.sheetmill.table.detect;

import org.jspecify.annotations.NullMarked;
