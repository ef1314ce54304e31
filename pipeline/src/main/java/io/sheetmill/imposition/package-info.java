/** Puts items on sheets: {@code Imposer} decides where each copy goes, and {@code SheetPainter} draws the result. */
@NullMarked
package io.sheetmill.imposition;

import org.jspecify.annotations.NullMarked;
