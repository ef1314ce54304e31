/**
 * Writes scenes as self-contained SVG that Inkscape, librsvg and browsers draw alike. Text becomes outlines, so no font
 * is needed to see it.
 */
@NullMarked
package io.sheetmill.render.svg;

import org.jspecify.annotations.NullMarked;
