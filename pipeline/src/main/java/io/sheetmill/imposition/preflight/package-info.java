/** Warnings about what would print badly, given before money is spent on it. */
@NullMarked
package io.sheetmill.imposition.preflight;

import org.jspecify.annotations.NullMarked;
