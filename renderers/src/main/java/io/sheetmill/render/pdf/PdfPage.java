package io.sheetmill.render.pdf;

import io.sheetmill.render.pdf.resource.ContentStream;
import io.sheetmill.render.pdf.syntax.CosObjects;
import io.sheetmill.render.pdf.syntax.PdfTokenBuffer;
import io.sheetmill.scene.Box;
import io.sheetmill.scene.Size;

/** A page that is ready to be written, to any number of documents. Immutable; it holds no picture's data. */
public final class PdfPage {
    final Box mediaBox;

    /** With y pointing up, as PDF measures a page. */
    final Box trimBox;

    final ContentStream content;

    /** The start of its dictionary, written here to spare the one thread that appends every page. */
    final byte[] firstEntries;

    PdfPage(Size size, Box trim, ContentStream content) {
        Box within = trim.intersection(size.box());
        this.mediaBox = size.box();
        this.trimBox = within.hasArea()
                ? new Box(within.x(), size.height() - within.bottom(), within.width(), within.height())
                : size.box();
        this.content = content;
        PdfTokenBuffer entries = new PdfTokenBuffer(128).raw("<</Type/Page");
        CosObjects.write(CosObjects.rectangle(mediaBox), entries.name("MediaBox"));
        CosObjects.write(CosObjects.rectangle(mediaBox), entries.name("BleedBox"));
        CosObjects.write(CosObjects.rectangle(trimBox), entries.name("TrimBox"));
        this.firstEntries = entries.toBytes();
    }
}
