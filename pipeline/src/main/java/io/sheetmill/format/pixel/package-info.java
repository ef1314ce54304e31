/** What the formats that are measured in pixels, and need no SVG template, have in common. */
@NullMarked
package io.sheetmill.format.pixel;

import org.jspecify.annotations.NullMarked;
