package io.sheetmill.sink;

import io.sheetmill.problem.Origin;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.render.pdf.PdfPage;
import io.sheetmill.render.pdf.PdfRenderer;
import io.sheetmill.render.pdf.PdfWriter;
import io.sheetmill.scene.Fingerprint;
import io.sheetmill.scene.Scene;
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
final class PdfDocument extends StagedSink {
    private final Path file;
    private final List<Side> sides;
    private final SinkOptions options;
    private final Backends backends;
    private boolean comparing;
    private Fingerprint key;
    private boolean hasPages;
    private @Nullable Begun begun;
    private @Nullable PdfRenderer renderer;

    private record Begun(Staging.OpenDraft file, PdfWriter writer) {}

    PdfDocument(Path file, List<Side> sides, SinkOptions options, Backends backends) {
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

    boolean hasPages() {
        return hasPages;
    }

    @Override
    public void finish() {
        if (comparing && hasPages) {
            shelf.put(new Shelf.Ready(file, key.value(), null));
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
        shelf.put(new Shelf.Ready(file, key.value(), begun.file().draft()));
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
                Staging.OpenDraft draft = staging.open(file);
                begun = new Begun(draft, new PdfWriter(draft.out(), options.pdfInfo()));
            }
            begun.writer().append(page);
        } catch (IOException e) {
            throw ProblemException.ofFile(Origin.NOWHERE, "write", file, e);
        }
    }
}
