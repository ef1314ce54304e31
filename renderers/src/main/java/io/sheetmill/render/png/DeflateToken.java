package io.sheetmill.render.png;

/**
 * A step of a deflate block, packed in a long: four symbols, and then some bits that are written as they are.
 *
 * <p>The bytes of a pixel and a match have the same shape, so that they are counted and written without a branch. In a
 * painting they alternate at random, and a processor that guesses which comes next loses more than the work is worth.
 */
final class DeflateToken {
    /** Follows the symbols of the bytes, and fills a place that has nothing to write. */
    static final int NOTHING = 256;

    static final int SHORTEST = 3;
    static final int LONGEST = 258;
    static final int FARTHEST = 32_768;

    /** The symbol of a match's length is this plus the length. */
    static final int LENGTHS = NOTHING;

    /** The symbol of its distance is this plus deflate's own. */
    static final int DISTANCES = LENGTHS + LONGEST + 1;

    static final int DISTANCE_SYMBOLS = 30;
    static final int SYMBOLS = 1 << 10;

    private static final long TWO_NOTHINGS = (long) NOTHING << 20 | (long) NOTHING << 30;

    private DeflateToken() {}

    static long ofByte(byte value) {
        return (value & 0xff) | NOTHING << 10 | TWO_NOTHINGS;
    }

    /** Takes the pixel in the low end of {@code bytes}. */
    static long ofPixel(long bytes, int pixelBytes) {
        long alpha = pixelBytes == 4 ? (bytes & 0xff000000L) << 6 : (long) NOTHING << 30;
        return (bytes & 0xff) | (bytes & 0xff00) << 2 | (bytes & 0xff0000) << 4 | alpha;
    }

    static long ofMatch(int length, int distance) {
        int offset = distance - 1;
        int extraCount = 30 - Integer.numberOfLeadingZeros(offset | 2);
        int leading = offset >>> extraCount;
        long extra = (long) (offset - (leading << extraCount)) << 4 | extraCount;
        return (LENGTHS + length) | (DISTANCES + 2 * extraCount + leading) << 10 | TWO_NOTHINGS | extra << 40;
    }

    static int symbol(long token, int place) {
        return (int) (token >>> (10 * place)) & (SYMBOLS - 1);
    }

    static int extraCount(long token) {
        return (int) (token >>> 40) & 0xf;
    }

    static long extraBits(long token) {
        return token >>> 44;
    }
}
