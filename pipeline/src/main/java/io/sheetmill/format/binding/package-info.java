/**
 * Binds the columns of a table to the elements of an SVG by their headers, for {@code countersheet} and {@code merge}.
 */
@NullMarked
package io.sheetmill.format.binding;

import org.jspecify.annotations.NullMarked;
