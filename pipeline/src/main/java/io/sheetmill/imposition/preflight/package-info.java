/** Checks faces for what would print badly: coarse or damaged pictures, and text near the cut. */
@NullMarked
package io.sheetmill.imposition.preflight;

import org.jspecify.annotations.NullMarked;
