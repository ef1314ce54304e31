/** Embeds in a PDF the glyphs that it uses, with the text that they stand for. */
@NullMarked
package io.sheetmill.render.pdf.font;

import org.jspecify.annotations.NullMarked;
