/** The PDF file format at its lowest level: tokens, numbered objects, streams and the table of their offsets. */
@NullMarked
package io.sheetmill.render.pdf.syntax;

import org.jspecify.annotations.NullMarked;
