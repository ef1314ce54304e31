package io.sheetmill.png;

import java.util.Arrays;
import io.sheetmill.scene.Pixels;

/** Filters a row straight from its pixels, all channels at once, with a filter chosen from a few samples. */
final class QuickFilter {
    private static final int HIGH_BITS = 0x80808080;
    private static final int SAMPLE_STEP = 16;

    private QuickFilter() {}

    /** Writes row {@code y} of {@code band} at {@code at}, and may overwrite the byte after it. */
    static void apply(Pixels band, int y, int pixelBytes, byte[] out, int at) {
        int[] argb = band.argb();
        int width = band.width();
        int start = y * width;
        if (y == 0) {
            out[at] = RowFilter.SUB.code; // the row above is in another band, which may change
            sub(argb, width, pixelBytes, out, at + 1);
        } else if (Arrays.equals(argb, start, start + width, argb, start - width, start)) {
            out[at] = RowFilter.UP.code;
            Arrays.fill(out, at + 1, at + 1 + width * pixelBytes, (byte) 0);
        } else if (isPainted(argb, start, width)) {
            out[at] = RowFilter.AVERAGE.code;
            average(argb, start, width, pixelBytes, out, at + 1);
        } else {
            out[at] = RowFilter.UP.code;
            up(argb, start, width, pixelBytes, out, at + 1);
        }
    }

    /** Tells whether most pixels differ both from the one before and from the one above. */
    private static boolean isPainted(int[] argb, int start, int width) {
        int busy = 0;
        for (int i = start + 1; i < start + width; i += SAMPLE_STEP) {
            busy += argb[i] != argb[i - 1] && argb[i] != argb[i - width] ? 1 : 0;
        }
        return 2 * busy * SAMPLE_STEP > width;
    }

    private static void sub(int[] argb, int width, int pixelBytes, byte[] out, int at) {
        int left = 0;
        for (int i = 0, to = at; i < width; i++, to += pixelBytes) {
            put(out, to, minus(argb[i], left));
            left = argb[i];
        }
    }

    private static void up(int[] argb, int start, int width, int pixelBytes, byte[] out, int at) {
        for (int i = start, to = at; i < start + width; i++, to += pixelBytes) {
            put(out, to, minus(argb[i], argb[i - width]));
        }
    }

    private static void average(int[] argb, int start, int width, int pixelBytes, byte[] out, int at) {
        int left = 0;
        for (int i = start, to = at; i < start + width; i++, to += pixelBytes) {
            int above = argb[i - width];
            int mean = (left & above) + ((left ^ above) >>> 1 & ~HIGH_BITS);
            left = argb[i];
            put(out, to, minus(left, mean));
        }
    }

    /** Subtracts each byte from its like, without borrowing from the next. */
    private static int minus(int pixel, int prediction) {
        return ((pixel | HIGH_BITS) - (prediction & ~HIGH_BITS)) ^ ((pixel ^ ~prediction) & HIGH_BITS);
    }

    /** Writes red, green, blue and alpha. Where there is no alpha, the next pixel overwrites it. */
    private static void put(byte[] out, int at, int argb) {
        Words.putInt(out, at, Integer.reverseBytes(Integer.rotateLeft(argb, 8)));
    }
}
