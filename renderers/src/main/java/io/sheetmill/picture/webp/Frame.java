package io.sheetmill.picture.webp;

import java.io.IOException;

/** One coded picture, and the size that its own header gives. */
record Frame(Chunk data, Chunk alpha, int width, int height) {
    static final String LOSSY = "VP8 ";
    static final String LOSSLESS = "VP8L";

    private static final int LOSSY_START_CODE = 0x2a019d;
    private static final int LOSSLESS_SIGNATURE = 0x2f;
    private static final int LOSSLESS_HEADER_BYTES = 5;

    /** Finds the picture among {@code chunks}. */
    static Frame in(Chunk chunks, Chunk alpha) throws IOException {
        Chunk data = chunks.child(LOSSY, LOSSLESS);
        if (data.name().equals(LOSSLESS)) {
            int header = data.number(1, 4);
            if (data.byteAt(0) != LOSSLESS_SIGNATURE || header >>> 29 != 0) {
                throw new IOException("its lossless data has an unknown signature or version");
            }
            return new Frame(data, alpha, (header & 0x3fff) + 1, (header >>> 14 & 0x3fff) + 1);
        } else if (data.name().equals(LOSSY)) {
            if ((data.byteAt(0) & 1) != 0 || data.number(3, 3) != LOSSY_START_CODE) {
                throw new IOException("its lossy data does not start with a key frame");
            }
            Frame frame = new Frame(data, alpha, data.number(6, 2) & 0x3fff, data.number(8, 2) & 0x3fff);
            if (frame.width > 0 && frame.height > 0) {
                return frame;
            }
        }
        throw new IOException("it has no pixels");
    }

    long bytesNeeded() {
        if (data.name().equals(LOSSLESS)) {
            return LosslessDecoder.bytesNeeded(data, width, height);
        }
        long forAlpha = alpha.name().isEmpty() ? 0 : LosslessDecoder.bytesNeeded(alpha, width, height);
        return LossyDecoder.bytesNeeded(width) + forAlpha;
    }

    RowDecoder open() throws IOException {
        if (data.name().equals(LOSSLESS)) {
            return new LosslessDecoder(data.from(LOSSLESS_HEADER_BYTES), width, height);
        }
        RowDecoder colours = new LossyDecoder(data, width, height);
        return alpha.name().isEmpty() ? colours : new AlphaDecoder(colours, alpha, width, height);
    }
}
