/** How header cells tie a table's columns to the elements of an SVG: what countersheet and merge share. */
@NullMarked
package io.sheetmill.format.binding;

import org.jspecify.annotations.NullMarked;
