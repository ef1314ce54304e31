/** The pinout format: drawing commands that make one page of a board's datasheet. */
@NullMarked
package io.sheetmill.format.pinout;

import org.jspecify.annotations.NullMarked;
