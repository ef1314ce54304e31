package io.sheetmill.render.png;

import java.util.Arrays;

/**
 * Applies PNG's row filters straight to packed pixels, all channels at once. Each method writes a row at {@code at},
 * may overwrite the byte after it, and returns the AND of the pixels that are not copies of those above, so the caller
 * sees any alpha.
 */
final class FastRowFilter {
    private static final int HIGH_BITS = 0x80808080;
    private static final int SAMPLE_STEP = 32;
    private static final int SPAN = 48;

    private FastRowFilter() {}

    /** Tells whether most pixels of a row differ from the one before, as in a painting and unlike in text. */
    static boolean isPainted(int[] argb, int start, int width) {
        return mostDiffer(argb, start + 1, start + width, 1);
    }

    /** Tells whether most differ from the one above, as they do not in stripes or a gradient that runs across. */
    static boolean differsFromAbove(int[] argb, int start, int width) {
        return mostDiffer(argb, start, start + width, width);
    }

    private static boolean mostDiffer(int[] argb, int from, int end, int distance) {
        int different = 0;
        for (int i = from; i < end; i += SAMPLE_STEP) {
            int change = argb[i] ^ argb[i - distance];
            different += (change | -change) >>> 31;
        }
        return 2 * different * SAMPLE_STEP > end - from;
    }

    /** Predicts from the left, for the first row of a band: the row above is in another, which may change. */
    static int sub(int[] argb, int width, int pixelBytes, byte[] out, int at) {
        out[at] = RowFilter.SUB.code;
        int all = -1;
        int left = 0;
        for (int i = 0; i < width; i++) {
            put(out, at + 1 + i * pixelBytes, minus(argb[i], left));
            left = argb[i];
            all &= left;
        }
        return all;
    }

    /** Predicts from above, and skips over what has not changed. */
    static int up(int[] argb, int start, int width, int pixelBytes, byte[] out, int at) {
        out[at] = RowFilter.UP.code;
        Arrays.fill(out, at + 1, at + 1 + width * pixelBytes, (byte) 0);
        int all = -1;
        int x = 0;
        while (x < width) {
            int same = Arrays.mismatch(argb, start + x, start + width, argb, start + x - width, start);
            if (same < 0) {
                break;
            }
            x += same;
            int end = Math.min(width, x + SPAN);
            all &= upSpan(argb, start + x, start + end, width, pixelBytes, out, at + 1 + x * pixelBytes);
            x = end;
        }
        return all;
    }

    private static int upSpan(int[] argb, int from, int end, int width, int pixelBytes, byte[] out, int at) {
        int all = -1;
        for (int i = from, to = at; i < end; i++, to += pixelBytes) {
            all &= argb[i];
            put(out, to, minus(argb[i], argb[i - width]));
        }
        return all;
    }

    /** Predicts from the mean of left and above, which halves the grain of a painting. */
    static int average(int[] argb, int start, int width, int pixelBytes, byte[] out, int at) {
        out[at] = RowFilter.AVERAGE.code;
        int all = -1;
        int left = 0;
        for (int i = start, to = at + 1; i < start + width; i++, to += pixelBytes) {
            int above = argb[i - width];
            int mean = (left & above) + ((left ^ above) >>> 1 & ~HIGH_BITS);
            left = argb[i];
            all &= left;
            put(out, to, minus(left, mean));
        }
        return all;
    }

    /** Subtracts each byte from its like, without borrowing from the next. */
    private static int minus(int pixel, int prediction) {
        return ((pixel | HIGH_BITS) - (prediction & ~HIGH_BITS)) ^ ((pixel ^ ~prediction) & HIGH_BITS);
    }

    /** Writes red, green, blue and alpha. Where there is no alpha, that byte is zero, or the next pixel overwrites it. */
    private static void put(byte[] out, int at, int argb) {
        LittleEndianBytes.putInt(out, at, Integer.reverseBytes(Integer.rotateLeft(argb, 8)));
    }
}
