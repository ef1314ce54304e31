package io.sheetmill.sink;

import io.sheetmill.pdf.PdfRenderer;
import io.sheetmill.png.PngEffort;
import io.sheetmill.png.PngEncoder;
import io.sheetmill.raster.Rasterizer;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The renderers and their caches, made when first needed. Safe for many threads, and worth sharing between jobs. */
public final class Backends {
    private @Nullable Rasterizer rasterizer;
    private final Map<PngEffort, PngEncoder> png = new HashMap<>();
    private @Nullable PdfRenderer pdf;
    private double pdfDpi;

    synchronized Rasterizer rasterizer() {
        if (rasterizer == null) {
            rasterizer = new Rasterizer();
        }
        return rasterizer;
    }

    synchronized PngEncoder png(PngEffort effort) {
        return png.computeIfAbsent(effort, key -> new PngEncoder(key));
    }

    /** Keeps the renderer for the latest resolution alone, since each has caches of its own. */
    synchronized PdfRenderer pdf(double dpi) {
        if (pdf == null || pdfDpi != dpi) {
            pdf = new PdfRenderer(rasterizer(), dpi);
            pdfDpi = dpi;
        }
        return pdf;
    }
}
