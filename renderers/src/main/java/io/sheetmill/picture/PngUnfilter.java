package io.sheetmill.picture;

import java.io.IOException;

/** Undoes PNG's row filters, each of which stores a byte as its difference from a guess by its neighbours. */
final class PngUnfilter {

    private PngUnfilter() {}

    /** Restores {@code row} from {@code start} to {@code end}. A pixel is {@code step} bytes, and a zero one lies before both rows. */
    static void undo(int filter, byte[] row, byte[] above, int start, int end, int step) throws IOException {
        switch (filter) {
            case 0 -> {}
            case 1 -> sub(row, start, end, step);
            case 2 -> up(row, above, start, end);
            case 3 -> average(row, above, start, end, step);
            case 4 -> paeth(row, above, start, end, step);
            default -> throw new IOException("a row has an unknown filter");
        }
    }

    private static void sub(byte[] row, int start, int end, int step) {
        for (int i = start; i < end; i++) {
            row[i] = (byte) (row[i] + row[i - step]);
        }
    }

    private static void up(byte[] row, byte[] above, int start, int end) {
        for (int i = start; i < end; i++) {
            row[i] = (byte) (row[i] + above[i]);
        }
    }

    private static void average(byte[] row, byte[] above, int start, int end, int step) {
        for (int i = start; i < end; i++) {
            row[i] = (byte) (row[i] + (((row[i - step] & 0xff) + (above[i] & 0xff)) >> 1));
        }
    }

    private static void paeth(byte[] row, byte[] above, int start, int end, int step) {
        for (int i = start; i < end; i++) {
            row[i] = (byte) (row[i] + nearest(row[i - step] & 0xff, above[i] & 0xff, above[i - step] & 0xff));
        }
    }

    /**
     * Returns whichever is nearest to {@code left + up - corner}. That is the corner if it lies in the middle third between
     * the other two, and else the one of those that is further from it. A painting would defeat any branch.
     */
    private static int nearest(int left, int up, int corner) {
        int swap = (up - left) & ((up - left) >> 31);
        int low = left + swap;
        int high = up - swap;
        int threshold = 3 * corner - left - up;
        int guess = low ^ ((low ^ corner) & ((threshold - high) >> 31));
        return high ^ ((high ^ guess) & ((low - threshold) >> 31));
    }
}
