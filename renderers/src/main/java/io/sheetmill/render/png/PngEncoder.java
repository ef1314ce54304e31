package io.sheetmill.render.png;

import io.sheetmill.cache.HeapShare;
import io.sheetmill.cache.RepeatCache;
import io.sheetmill.render.raster.Scanlines;
import java.io.IOException;
import java.io.OutputStream;

/**
 * Writes pictures as 8-bit sRGB PNGs, with alpha only if they need it. Safe for many threads, and worth keeping: it
 * remembers the bands of rows that pictures have in common. The bytes depend on nothing but the pixels and the dpi.
 */
public final class PngEncoder {
    private static final int ENTRY_BYTES = 140;
    private static final long KEPT_ON_SIGHT = 24 << 20;

    private final PngEffort effort;
    private final RepeatCache<CompressedBand> cache =
            new RepeatCache<>(HeapShare.BANDS, KEPT_ON_SIGHT, band -> ENTRY_BYTES + band.chunk().length);

    public PngEncoder(PngEffort effort) {
        this.effort = effort;
    }

    /** Draws {@code picture} and writes it to {@code out}, which is left open. */
    public void write(Scanlines picture, double dpi, OutputStream out) throws IOException {
        PictureBands bands = new PictureBands(picture);
        PngChunkWriter file = new PngChunkWriter(picture.width(), picture.height(), dpi, out);
        if (effort == PngEffort.FAST) {
            new BandStreamWriter(bands, cache).writeTo(file);
        } else {
            new WholePictureCompressor(bands).writeTo(file);
        }
    }
}
