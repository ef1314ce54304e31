/** Binds a table's columns to an SVG's elements by their headers, for {@code countersheet} and {@code merge}. */
@NullMarked
package io.sheetmill.format.binding;

import org.jspecify.annotations.NullMarked;
