/** The format of the Countersheets Extension: blocks of counted rows, over templates that rects name. */
@NullMarked
package io.sheetmill.format.countersheet;

import org.jspecify.annotations.NullMarked;
