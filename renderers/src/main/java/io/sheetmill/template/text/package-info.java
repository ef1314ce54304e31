/** Reads SVG's text elements into styled lines, and finds the point, shape or path that they are laid out on. */
@NullMarked
package io.sheetmill.template.text;

import org.jspecify.annotations.NullMarked;
