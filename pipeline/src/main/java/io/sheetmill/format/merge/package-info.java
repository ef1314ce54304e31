/** The {@code merge} format: a table with one header, and the whole page of an SVG filled in for each row. */
@NullMarked
package io.sheetmill.format.merge;

import org.jspecify.annotations.NullMarked;
