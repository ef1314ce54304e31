/**
 * SVG in, scenes out. A {@link io.sheetmill.template.Drawing} is a file read into an immutable tree, and a {@link
 * io.sheetmill.template.Template} is a part of one, compiled once and then drawn for each row. Batik reads path data,
 * transforms and selectors, and runs filters; its DOM is not thread-safe, so none is ever shared.
 */
@NullMarked
package io.sheetmill.template;

import org.jspecify.annotations.NullMarked;
