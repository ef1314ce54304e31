package io.sheetmill.sink;

import io.sheetmill.pdf.PdfInfo;
import io.sheetmill.pdf.PdfPage;
import io.sheetmill.pdf.PdfRenderer;
import io.sheetmill.pdf.PdfWriter;
import io.sheetmill.problem.Origin;
import io.sheetmill.problem.ProblemException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All sheets in one PDF, each back after its front. It takes its name only when it is complete. */
final class PdfDocument extends StagedSink {
    private final Path file;
    private final PdfInfo info;
    private final PdfRenderer renderer;
    private @Nullable Begun begun;

    private record Begun(Staging.OpenDraft file, PdfWriter writer) {}

    PdfDocument(Path file, SinkOptions options, Backends backends) {
        this.file = file;
        this.info = new PdfInfo(options.title(), options.date());
        this.renderer = backends.pdf(options.dpi());
    }

    @Override
    public boolean takesItems() {
        return false;
    }

    @Override
    public Delivery prepare(DrawnSheet sheet) {
        PdfPage front = renderer.render(sheet.front());
        List<PdfPage> pages = sheet.back() == null ? List.of(front) : List.of(front, renderer.render(sheet.back()));
        return () -> append(pages);
    }

    private void append(List<PdfPage> pages) {
        try {
            if (begun == null) {
                Staging.OpenDraft draft = staging.open(file);
                begun = new Begun(draft, new PdfWriter(draft.out(), info));
            }
            for (PdfPage page : pages) {
                begun.writer().append(page);
            }
        } catch (IOException e) {
            throw ProblemException.ofFile(Origin.NOWHERE, "write", file, e);
        }
    }

    @Override
    public void finish() {
        if (begun == null) {
            throw nothingFor(file.toString());
        }
        try {
            begun.writer().finish();
            begun.file().out().close();
        } catch (IOException e) {
            throw ProblemException.ofFile(Origin.NOWHERE, "write", file, e);
        }
        staging.publish(begun.file().draft());
    }
}
