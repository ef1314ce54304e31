/** TOML files as values that know their place, so that a wrong one can be pointed at. */
@NullMarked
package io.sheetmill.batch.toml;

import org.jspecify.annotations.NullMarked;
