package io.sheetmill.sink.pdf;

import io.sheetmill.files.ScratchFile;
import io.sheetmill.render.pdf.PdfPage;
import io.sheetmill.render.pdf.PdfRenderer;
import io.sheetmill.render.pdf.PdfWriter;
import io.sheetmill.sink.Delivery;
import io.sheetmill.sink.DrawnSheet;
import io.sheetmill.sink.Side;
import io.sheetmill.sink.Sink;
import java.io.IOException;
import java.util.List;

/** All sheets as one PDF on a stream, which it never closes. */
public record PdfStreamSink(PdfWriter writer, List<Side> sides, PdfRenderer renderer) implements Sink {
    @Override
    public boolean takesItems() {
        return false;
    }

    @Override
    public boolean takesSheets() {
        return true;
    }

    @Override
    public Delivery prepare(DrawnSheet sheet) {
        List<PdfPage> pages =
                sheet.scenesOf(sides).stream().map(renderer::render).toList();
        return () -> {
            try {
                for (PdfPage page : pages) {
                    writer.append(page);
                }
            } catch (IOException failure) {
                throw ScratchFile.explain(failure);
            }
        };
    }

    @Override
    public void finish() {
        try {
            writer.finish();
        } catch (IOException failure) {
            throw ScratchFile.explain(failure);
        }
    }

    @Override
    public void close() {}

    @Override
    public int files() {
        return 0;
    }
}
