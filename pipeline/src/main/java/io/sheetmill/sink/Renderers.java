package io.sheetmill.sink;

import io.sheetmill.cache.DiskCache;
import io.sheetmill.files.ScratchFile;
import io.sheetmill.render.pdf.PdfRenderer;
import io.sheetmill.render.pdf.PictureCompression;
import io.sheetmill.render.pdf.PressRequirements;
import io.sheetmill.render.png.PngEffort;
import io.sheetmill.render.png.PngEncoder;
import io.sheetmill.render.raster.Rasterizer;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The renderers and their caches, made when first needed. Safe for many threads, and worth sharing between jobs. */
public final class Renderers {
    /** Each PDF renderer has caches of its own, so only a few are kept. */
    private static final int MOST_PDF_RENDERERS = 3;

    /** A PDF renderer's file of pictures only grows, so one that has come this far is not given to another run. */
    private static final long MOST_SPOOLED_BYTES = 1L << 30;

    private final Map<PngEffort, PngEncoder> png = new HashMap<>();

    /** From the least recently used on. One that is dropped may still be in use, and is freed when it is collected. */
    private final Map<PdfKind, PdfRenderer> pdf = new LinkedHashMap<>(MOST_PDF_RENDERERS, 1, true);

    private final DiskCache pictures;
    private @Nullable Rasterizer rasterizer;
    private int runs;
    private boolean closed;

    private record PdfKind(double dpi, PressRequirements press, PictureCompression compression) {}

    public Renderers() {
        this(DiskCache.NONE);
    }

    /** Makes renderers that keep the pictures which they prepare in {@code pictures}, for later runs. */
    public Renderers(DiskCache pictures) {
        this.pictures = pictures;
    }

    /** Notes that a run begins, which must {@link #leave} when it ends. */
    public synchronized Renderers enter() {
        if (closed) {
            throw new IllegalStateException("this Sheetmill is closed");
        }
        runs++;
        pdf.values().removeIf(renderer -> renderer.spooledBytes() > MOST_SPOOLED_BYTES);
        return this;
    }

    public synchronized void leave() {
        runs--;
        freeIfUnused();
    }

    /** Lets no further run begin, and frees everything when the last has ended. */
    public synchronized void close() {
        closed = true;
        freeIfUnused();
    }

    synchronized Rasterizer rasterizer() {
        if (rasterizer == null) {
            rasterizer = new Rasterizer(pictures);
        }
        return rasterizer;
    }

    synchronized PngEncoder png(PngEffort effort) {
        return png.computeIfAbsent(effort, key -> new PngEncoder(key));
    }

    /** Returns a renderer for one output. It shares its encoded pictures with the others of its kind. */
    public synchronized PdfRenderer pdf(double dpi, PressRequirements press, PictureCompression compression) {
        PdfRenderer renderer = pdf.computeIfAbsent(
                new PdfKind(dpi, press, compression), kind -> new PdfRenderer(rasterizer(), dpi, press, compression));
        if (pdf.size() > MOST_PDF_RENDERERS) {
            pdf.remove(pdf.keySet().iterator().next());
        }
        return renderer.forAnotherJob();
    }

    private void freeIfUnused() {
        if (closed && runs == 0) {
            pdf.values().forEach(Renderers::free);
            pdf.clear();
            png.clear();
            rasterizer = null;
        }
    }

    private static void free(PdfRenderer renderer) {
        try {
            renderer.close();
        } catch (IOException failure) {
            throw ScratchFile.explain(failure);
        }
    }
}
