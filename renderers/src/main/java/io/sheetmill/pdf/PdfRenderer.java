package io.sheetmill.pdf;

import com.github.benmanes.caffeine.cache.Cache;
import io.sheetmill.cache.HeapShare;
import io.sheetmill.raster.Rasterizer;
import io.sheetmill.scene.Scene;
import java.io.IOException;

/**
 * Turns scenes into pages. Safe for many threads, and worth keeping for a whole job: it translates each shared group
 * and encodes each picture once. A page depends on its scene alone.
 */
public final class PdfRenderer implements AutoCloseable {
    private final Cache<Long, SharedContent> shared = HeapShare.PDF_CONTENT.newCache(SharedContent::weight);
    private final Images images;

    /** Makes a renderer that draws filtered groups, and nothing else, with {@code rasterizer} at {@code dpi}. */
    public PdfRenderer(Rasterizer rasterizer, double dpi) {
        this.images = new Images(rasterizer, dpi);
    }

    /** Does all the costly work for one page. */
    public PdfPage render(Scene scene) {
        Translator page = Translator.forPage(scene.size(), DeviceColours.RGB, images, shared);
        page.draw(scene.content());
        return new PdfPage(scene.size(), scene.trim(), page.finish().deflated());
    }

    /**
     * Frees the temporary file of encoded pictures now, rather than when this renderer and its pages are collected.
     * The pages cannot be written afterwards.
     */
    @Override
    public void close() throws IOException {
        images.close();
    }
}
