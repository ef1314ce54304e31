/** Lays styled text out as glyph runs, with Inkscape's metrics: direction, wrapping, alignment and shrinking to fit. */
@NullMarked
package io.sheetmill.text;

import org.jspecify.annotations.NullMarked;
