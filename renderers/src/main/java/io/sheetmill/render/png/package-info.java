/**
 * Writes PNG files. Compressing costs far more than drawing, so bands of rows that pictures share are compressed once,
 * and the rest by a deflate made for pixels.
 */
@NullMarked
package io.sheetmill.render.png;

import org.jspecify.annotations.NullMarked;
