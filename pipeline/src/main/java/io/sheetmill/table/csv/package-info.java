/** Reads CSV and other delimited text, with Univocity. */
@NullMarked
package io.sheetmill.table.csv;

import org.jspecify.annotations.NullMarked;
