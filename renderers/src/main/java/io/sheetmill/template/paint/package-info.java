/** Reads SVG's shapes with their fills, strokes, gradients, patterns and markers, and makes scene nodes of them. */
@NullMarked
package io.sheetmill.template.paint;

import org.jspecify.annotations.NullMarked;
