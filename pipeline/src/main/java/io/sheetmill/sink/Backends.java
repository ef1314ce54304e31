package io.sheetmill.sink;

import io.sheetmill.pdf.PdfRenderer;
import io.sheetmill.pdf.Press;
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
    private @Nullable Press pdfPress;

    synchronized Rasterizer rasterizer() {
        if (rasterizer == null) {
            rasterizer = new Rasterizer();
        }
        return rasterizer;
    }

    synchronized PngEncoder png(PngEffort effort) {
        return png.computeIfAbsent(effort, key -> new PngEncoder(key));
    }

    /** Keeps the renderer for the latest resolution and press alone, since each has caches of its own. */
    synchronized PdfRenderer pdf(double dpi, Press press) {
        if (pdf == null || pdfDpi != dpi || !press.equals(pdfPress)) {
            pdf = new PdfRenderer(rasterizer(), dpi, press);
            pdfPress = press;
            pdfDpi = dpi;
        }
        return pdf;
    }
}
