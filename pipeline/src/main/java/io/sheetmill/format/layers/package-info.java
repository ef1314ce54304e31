/** The {@code layers} format: a table of items, and a layout table with a picture or a text in each row. */
@NullMarked
package io.sheetmill.format.layers;

import org.jspecify.annotations.NullMarked;
