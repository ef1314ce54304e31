/** What a PDF page refers to, such as images, forms and patterns, each of which is stored once in a document. */
@NullMarked
package io.sheetmill.render.pdf.resource;

import org.jspecify.annotations.NullMarked;
