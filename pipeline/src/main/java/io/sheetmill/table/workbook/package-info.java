/** Reads the sheets of .xlsx, .xls and .ods files as a spreadsheet shows them, without holding them in memory. */
@NullMarked
package io.sheetmill.table.workbook;

import org.jspecify.annotations.NullMarked;
