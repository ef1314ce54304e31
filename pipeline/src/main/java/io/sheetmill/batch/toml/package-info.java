/** Reads TOML files into values that know their line and column, for the messages about wrong ones. */
@NullMarked
package io.sheetmill.batch.toml;

import org.jspecify.annotations.NullMarked;
