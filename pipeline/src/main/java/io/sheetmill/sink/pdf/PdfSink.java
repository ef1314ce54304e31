package io.sheetmill.sink.pdf;

import io.sheetmill.problem.Origin;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.render.pdf.PdfPage;
import io.sheetmill.render.pdf.PdfRenderer;
import io.sheetmill.render.pdf.PdfWriter;
import io.sheetmill.scene.Fingerprint;
import io.sheetmill.scene.Scene;
import io.sheetmill.sink.Delivery;
import io.sheetmill.sink.DrawnSheet;
import io.sheetmill.sink.FileType;
import io.sheetmill.sink.Renderers;
import io.sheetmill.sink.Side;
import io.sheetmill.sink.Sink;
import io.sheetmill.sink.SinkOptions;
import io.sheetmill.sink.file.SideFiles;
import io.sheetmill.sink.staging.OutputWriter;
import io.sheetmill.sink.staging.TemporaryFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All sheets in one PDF, with the sides that are asked for. It takes its name only when it is complete.
 *
 * <p>Whether an earlier run's file is up to date shows only at the last sheet. So while there is such a file this only
 * fingerprints the pages, and asks to be fed again if they differ.
 */
public final class PdfSink extends SideFiles {
    private final Path file;
    private final List<Side> sides;
    private final SinkOptions options;
    private final Renderers backends;
    private boolean comparing;
    private Fingerprint key;
    private boolean hasPages;
    private @Nullable Begun begun;
    private @Nullable PdfRenderer renderer;

    private record Begun(TemporaryFiles.OpenDraft file, PdfWriter writer) {}

    public PdfSink(Path file, List<Side> sides, SinkOptions options, Renderers backends) {
        super(options.depot());
        this.file = file;
        this.sides = sides;
        this.options = options;
        this.backends = backends;
        this.comparing = shelf.knows(file);
        this.key = emptyKey(options);
    }

    @Override
    public boolean takesItems() {
        return false;
    }

    @Override
    public Delivery prepare(DrawnSheet sheet) {
        List<Delivery> pages = sheet.scenesOf(sides).stream().map(this::prepare).toList();
        return () -> pages.forEach(Delivery::commit);
    }

    @Override
    public List<Sink> outdated() {
        if (!comparing || !hasPages || shelf.holds(file, key.value())) {
            return List.of();
        }
        comparing = false;
        key = emptyKey(options);
        return List.of(this);
    }

    public boolean hasPages() {
        return hasPages;
    }

    @Override
    public void finish() {
        if (comparing && hasPages) {
            shelf.put(new OutputWriter.Ready(file, key.value(), null));
            return;
        } else if (begun == null) {
            throw nothingFor(file.toString());
        }
        try {
            begun.writer().finish();
            begun.file().out().close();
        } catch (IOException e) {
            throw ProblemException.ofFile(Origin.NOWHERE, "write", file, e);
        }
        shelf.put(new OutputWriter.Ready(file, key.value(), begun.file().draft()));
    }

    private static Fingerprint emptyKey(SinkOptions options) {
        return new Fingerprint("document").add(options.keyFor(FileType.PDF));
    }

    private Delivery prepare(Scene scene) {
        long fingerprint = shelf.remembers() ? scene.fingerprint() : 0;
        PdfPage page = comparing ? null : renderer().render(scene);
        return () -> {
            hasPages = true;
            key.add(fingerprint);
            if (page != null) {
                append(page);
            }
        };
    }

    private synchronized PdfRenderer renderer() {
        if (renderer == null) {
            renderer = backends.pdf(options.dpi(), options.press());
        }
        return renderer;
    }

    private void append(PdfPage page) {
        try {
            if (begun == null) {
                TemporaryFiles.OpenDraft draft = staging.open(file);
                begun = new Begun(draft, new PdfWriter(draft.out(), options.pdfInfo()));
            }
            begun.writer().append(page);
        } catch (IOException e) {
            throw ProblemException.ofFile(Origin.NOWHERE, "write", file, e);
        }
    }
}
