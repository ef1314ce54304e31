/** Fetches a table from an http(s) address. No other code makes a request. */
@NullMarked
package io.sheetmill.table.remote;

import org.jspecify.annotations.NullMarked;
