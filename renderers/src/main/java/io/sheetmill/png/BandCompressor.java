package io.sheetmill.png;

import io.sheetmill.scene.Pixels;

import java.util.zip.Adler32;

/** Turns pixels into a compressed band: a pure function, with buffers that a thread uses again and again. */
final class BandCompressor {
    private static final ThreadLocal<BandCompressor> OF_THREAD = ThreadLocal.withInitial(BandCompressor::new);

    private final MatchFinder finder = new MatchFinder();
    private final Tokens tokens = new Tokens();
    private final BlockWriter block = new BlockWriter();
    private byte[] filtered = new byte[0];

    private BandCompressor() {}

    static BandCompressor ofThisThread() {
        return OF_THREAD.get();
    }

    /** Compresses {@code band}, and may change its pixels. */
    CompressedBand compress(Pixels band, Channels channels) {
        if (!band.isOpaque()) {
            if (channels == Channels.RGB) {
                return CompressedBand.NEEDS_ALPHA;
            }
            Bands.straighten(band);
        }
        int rowBytes = channels.rowBytes(band.width());
        int length = Math.multiplyExact(rowBytes, band.height());
        if (filtered.length < length + Words.SLACK) {
            filtered = new byte[length + Words.SLACK];
        }
        tokens.clear((band.width() + 1) * band.height());
        finder.clear();
        for (int y = 0; y < band.height(); y++) {
            QuickFilter.apply(band, y, channels.bytes, filtered, y * rowBytes);
        }
        for (int start = 0; start < length; start += rowBytes) {
            finder.scanRow(filtered, start, start + rowBytes, channels.bytes, tokens);
        }
        Adler32 adler = new Adler32();
        adler.update(filtered, 0, length);
        BitWriter deflated = block.write(tokens, filtered, length, channels.bytes);
        return new CompressedBand(
                PngFile.dataChunk(deflated.bytes(), deflated.length()), (int) adler.getValue(), length);
    }
}
