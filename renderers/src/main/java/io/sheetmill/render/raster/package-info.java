/** Draws scenes as pixels, a band of scanlines at a time, keeping whatever repeats as sprites. */
@NullMarked
package io.sheetmill.render.raster;

import org.jspecify.annotations.NullMarked;
