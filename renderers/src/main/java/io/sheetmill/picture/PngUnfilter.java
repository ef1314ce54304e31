package io.sheetmill.picture;

import java.io.IOException;
import java.util.Arrays;

/** Undoes PNG's row filters, each of which stores a byte as its difference from a guess by its neighbours. */
final class PngUnfilter {
    private static final int LARGEST_DIFFERENCE = 0xff;

    /** More than a line of the table needs, since lines that are a power of two apart evict each other from the cache. */
    private static final int LINE = 576;

    private static final int CENTRE = LARGEST_DIFFERENCE * LINE + LARGEST_DIFFERENCE;

    /**
     * Paeth's guess for each byte above and byte to the left, with the corner subtracted from all three. Comparing them
     * instead is slower, since in a painting the processor cannot predict the branches.
     */
    private static final byte[] PAETH = paethTable();

    private PngUnfilter() {}

    /** Restores {@code row} from {@code start} to {@code end}. A pixel is {@code step} bytes, and there is a zero one before both rows. */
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
            int corner = above[i - step] & 0xff;
            int line = CENTRE + ((above[i] & 0xff) - corner) * LINE - corner;
            row[i] = (byte) (row[i] + corner + PAETH[line + (row[i - step] & 0xff)]);
        }
    }

    /**
     * The guess is whichever of left, up and the corner is nearest to {@code left + up - corner}. Measured from the
     * corner, that is left, except between {@code -2 * up} and {@code up}: there it is the corner as far as
     * {@code -up / 2}, and up from there on.
     */
    private static byte[] paethTable() {
        byte[] lefts = new byte[2 * LARGEST_DIFFERENCE + 1];
        for (int i = 0; i < lefts.length; i++) {
            lefts[i] = (byte) (i - LARGEST_DIFFERENCE);
        }
        byte[] table = new byte[lefts.length * LINE];
        for (int up = -LARGEST_DIFFERENCE; up <= LARGEST_DIFFERENCE; up++) {
            int zero = CENTRE + up * LINE;
            int sign = Integer.signum(up);
            int far = Math.max(-LARGEST_DIFFERENCE, Math.min(LARGEST_DIFFERENCE, sign - 2 * up));
            System.arraycopy(lefts, 0, table, zero - LARGEST_DIFFERENCE, lefts.length);
            Arrays.fill(table, zero + Math.min(far, 0), zero + Math.max(far, 0) + 1, (byte) 0);
            Arrays.fill(table, zero + Math.min(up, -up / 2), zero + Math.max(up, -up / 2) + 1, (byte) up);
        }
        return table;
    }
}
