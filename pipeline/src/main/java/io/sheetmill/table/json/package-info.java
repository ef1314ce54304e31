/** Reads an array of JSON objects, or JSON Lines, as a table. */
@NullMarked
package io.sheetmill.table.json;

import org.jspecify.annotations.NullMarked;
