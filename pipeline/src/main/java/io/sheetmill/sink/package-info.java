/** Where drawn items and sheets go: how files are named, encoded, and put in place whole or not at all. */
@NullMarked
package io.sheetmill.sink;

import org.jspecify.annotations.NullMarked;
