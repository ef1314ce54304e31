package io.sheetmill.render.pdf;

import io.sheetmill.render.pdf.resource.ContentStream;
import io.sheetmill.scene.Box;
import io.sheetmill.scene.Size;

/** A page that is ready to be written, to any number of documents. Immutable; it holds no picture's data. */
public final class PdfPage {
    private final Size size;
    private final Box trim;
    private final ContentStream content;

    PdfPage(Size size, Box trim, ContentStream content) {
        this.size = size;
        this.trim = trim;
        this.content = content;
    }

    Box mediaBox() {
        return size.box();
    }

    /** Returns the trim with y pointing up, as PDF measures a page. */
    Box trimBox() {
        Box within = trim.intersection(size.box());
        return within.hasArea()
                ? new Box(within.x(), size.height() - within.bottom(), within.width(), within.height())
                : size.box();
    }

    ContentStream content() {
        return content;
    }
}
