/** Converts a scene's colours to those of a PDF: RGB, grey, or CMYK by the profile of a press. */
@NullMarked
package io.sheetmill.render.pdf.colour;

import org.jspecify.annotations.NullMarked;
