/**
 * Finds fonts, and sets styled text as glyph runs: shaping, direction, line breaks and alignment, with Inkscape's
 * metrics.
 */
@NullMarked
package io.sheetmill.text;

import org.jspecify.annotations.NullMarked;
