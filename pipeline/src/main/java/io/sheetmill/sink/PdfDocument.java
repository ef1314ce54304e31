package io.sheetmill.sink;

import io.sheetmill.pdf.PdfInfo;
import io.sheetmill.pdf.PdfPage;
import io.sheetmill.pdf.PdfRenderer;
import io.sheetmill.pdf.PdfWriter;
import io.sheetmill.problem.Origin;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.scene.Scene;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All sheets in one PDF, with the sides that are asked for. It takes its name only when it is complete. */
final class PdfDocument extends StagedSink {
    private final Path file;
    private final List<Side> sides;
    private final PdfInfo info;
    private final PdfRenderer renderer;
    private @Nullable Begun begun;

    private record Begun(Staging.OpenDraft file, PdfWriter writer) {}

    PdfDocument(Path file, List<Side> sides, SinkOptions options, Backends backends) {
        this.file = file;
        this.sides = sides;
        this.info = options.pdfInfo();
        this.renderer = backends.pdf(options.dpi(), options.press());
    }

    @Override
    public boolean takesItems() {
        return false;
    }

    @Override
    public Delivery prepare(DrawnSheet sheet) {
        List<PdfPage> pages = new ArrayList<>(2);
        for (Side side : sides) {
            Scene scene = side == Side.FRONT ? sheet.front() : sheet.back();
            if (scene != null) {
                pages.add(renderer.render(scene));
            }
        }
        return pages.isEmpty() ? Delivery.NONE : () -> append(pages);
    }

    boolean hasPages() {
        return begun != null;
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
