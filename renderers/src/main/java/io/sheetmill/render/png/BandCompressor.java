package io.sheetmill.render.png;

import io.sheetmill.scene.Pixels;
import java.util.BitSet;
import java.util.zip.Adler32;

/** Filters and deflates one band of a PNG's rows, in a thread's own buffers. The pixels alone decide the result. */
final class BandCompressor {
    static final ThreadLocal<BandCompressor> OF_THREAD = ThreadLocal.withInitial(BandCompressor::new);

    private final DeflateMatchFinder finder = new DeflateMatchFinder();
    private final DeflateBlockWriter block = new DeflateBlockWriter();
    private final BitSet paintedRows = new BitSet();
    private byte[] filtered = new byte[0];

    private BandCompressor() {}

    /** Compresses {@code band}, and may change its pixels. */
    CompressedBand compress(Pixels band, PngColourType channels) {
        boolean hasAlpha = channels == PngColourType.RGBA;
        if (hasAlpha) {
            PictureBands.straighten(band);
        }
        int rowBytes = channels.rowBytes(band.width());
        int length = Math.multiplyExact(rowBytes, band.height());
        if (filtered.length < length + LittleEndianBytes.SLACK) {
            filtered = new byte[length + LittleEndianBytes.SLACK];
        }
        boolean isOpaque = filter(band, channels.bytes, rowBytes);
        if (!isOpaque && !hasAlpha) {
            return CompressedBand.NEEDS_ALPHA;
        }
        // The finder reads past the end, and must not see an earlier band there.
        LittleEndianBytes.putLong(filtered, length, 0);
        finder.clear((band.width() + 1) * band.height());
        for (int y = 0; y < band.height(); y++) {
            finder.scanRow(filtered, y * rowBytes, (y + 1) * rowBytes, channels.bytes, paintedRows.get(y));
        }
        BitWriter deflated = block.write(finder.tokens(), finder.count(), channels);
        Adler32 adler = new Adler32();
        adler.update(filtered, 0, length);
        return new CompressedBand(
                PngChunkWriter.dataChunk(deflated.bytes(), deflated.length()), (int) adler.getValue(), length);
    }

    /** Filters every row, and tells whether all are opaque. */
    private boolean filter(Pixels band, int pixelBytes, int rowBytes) {
        int[] argb = band.argb();
        int width = band.width();
        paintedRows.set(0, FastRowFilter.isPainted(argb, 0, width));
        int all = FastRowFilter.sub(argb, width, pixelBytes, filtered, 0);
        for (int y = 1; y < band.height(); y++) {
            paintedRows.set(y, FastRowFilter.isPainted(argb, y * width, width));
            all &= paintedRows.get(y) && FastRowFilter.differsFromAbove(argb, y * width, width)
                    ? FastRowFilter.average(argb, y * width, width, pixelBytes, filtered, y * rowBytes)
                    : FastRowFilter.up(argb, y * width, width, pixelBytes, filtered, y * rowBytes);
        }
        return all >>> 24 == 0xff;
    }
}
