/**
 * Decodes a JPEG at an eighth, a quarter, a half or the whole of its size, which ImageIO cannot: {@link
 * io.sheetmill.picture.jpeg.JpegDecoder}. The terms are those of ITU-T T.81.
 */
@NullMarked
package io.sheetmill.picture.jpeg;

import org.jspecify.annotations.NullMarked;
