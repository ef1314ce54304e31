/** An SVG file as an immutable tree of elements: the parser, the CSS cascade, and the reading of attribute values. */
@NullMarked
package io.sheetmill.template.dom;

import org.jspecify.annotations.NullMarked;
