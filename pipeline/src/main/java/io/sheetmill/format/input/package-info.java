/** The interface of the formats that are measured in pixels and need no SVG template, and what they are opened from. */
@NullMarked
package io.sheetmill.format.input;

import org.jspecify.annotations.NullMarked;
