/** Reads tables as people save them, a row at a time. Every format gets its rows here. */
@NullMarked
package io.sheetmill.table;

import org.jspecify.annotations.NullMarked;
