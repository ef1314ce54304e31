/** What every format is opened from, and the interface of the formats that need no SVG template. */
@NullMarked
package io.sheetmill.format.input;

import org.jspecify.annotations.NullMarked;
