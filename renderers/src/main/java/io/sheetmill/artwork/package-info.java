/**
 * SVG in, scenes out. A {@link io.sheetmill.artwork.Drawing} is a file read into an immutable tree, and a {@link
 * io.sheetmill.artwork.Template} is a part of one, compiled once and then drawn for each row. Batik reads path data,
 * transforms and selectors, and runs filters; its DOM is not thread-safe, so none is ever shared.
 */
@NullMarked
package io.sheetmill.artwork;

import org.jspecify.annotations.NullMarked;
