package io.sheetmill.render.png;

/** A band of a PNG's rows as a finished data chunk, which fits into any picture's zlib stream. */
final class CompressedBand {
    /** Stands for a band that cannot be written without alpha. */
    static final CompressedBand NEEDS_ALPHA = new CompressedBand(new byte[0], 1, 0);

    private static final int ADLER_MODULUS = 65_521;

    private final byte[] chunk;
    private final int adler;
    private final int rawLength;

    /** Takes the chunk with the Adler-32 sum and the length of what it inflates to. */
    CompressedBand(byte[] chunk, int adler, int rawLength) {
        this.chunk = chunk;
        this.adler = adler;
        this.rawLength = rawLength;
    }

    byte[] chunk() {
        return chunk;
    }

    boolean needsAlpha() {
        return rawLength == 0;
    }

    /** Returns the Adler-32 sum of a stream whose sum was {@code before} when this band was added to it. */
    int adlerAfter(int before) {
        long earlierBytes = (before & 0xffffL) + ADLER_MODULUS - 1; // every sum starts from one
        long low = earlierBytes + (adler & 0xffff);
        long high = (before >>> 16) + (adler >>> 16) + earlierBytes * rawLength;
        return (int) (high % ADLER_MODULUS << 16 | low % ADLER_MODULUS);
    }
}
