package io.sheetmill.picture;

import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Undoes PNG's row filters, each of which stores a byte as its difference from a guess by its neighbours. */
final class PngUnfilter {

    private static final VarHandle INTS = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);

    /** A one in each of the four lanes of 16 bits that a long has. */
    private static final long LANES = 0x0001000100010001L;

    private static final long LOW_BYTES = 0xff * LANES;

    /** A lane's bit that is added before a subtraction, and is then still set unless the result is negative. */
    private static final int GUARD_BIT = 12;

    private PngUnfilter() {}

    /** Restores {@code row} from {@code start} to {@code end}. A pixel is {@code step} bytes, and there is a zero one before both rows and a spare one after. */
    static void undo(int filter, byte[] row, byte[] above, int start, int end, int step) throws IOException {
        switch (filter) {
            case 0 -> {}
            case 1 -> sub(row, start, end, step);
            case 2 -> up(row, above, start, end);
            case 3 -> average(row, above, start, end, step);
            case 4 -> {
                if (step == 3 || step == 4) {
                    paethByPixel(row, above, start, end, step);
                } else {
                    paeth(row, above, start, end, step);
                }
            }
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

    /** Does the channels of a pixel at once. For three of them, the fourth lane puts the next pixel's first byte back as it was. */
    private static void paethByPixel(byte[] row, byte[] above, int start, int end, int step) {
        long lanes = step == 3 ? LOW_BYTES >>> Short.SIZE : LOW_BYTES;
        long left = 0;
        long corner = 0;
        int next = (int) INTS.get(row, start);
        for (int i = start; i < end; i += step) {
            long difference = spread(next);
            // Read before the write below, which overlaps it and would stall the read.
            next = (int) INTS.get(row, i + step);
            long up = spread((int) INTS.get(above, i));
            left = (difference + (nearest(left, up, corner) & lanes)) & LOW_BYTES;
            corner = up;
            INTS.set(row, i, (int) (left | left >>> 24));
        }
    }

    /** Gives each byte a lane: the first, third, second and fourth. */
    private static long spread(int bytes) {
        return ((bytes & 0xffffffffL) | (long) (bytes & 0xff00ff00) << 24) & LOW_BYTES;
    }

    /**
     * Returns in each lane whichever is nearest to {@code left + up - corner}. That is the corner if it lies in the middle
     * third between the other two, and else the one of those that is further from it. A painting would defeat any branch.
     */
    private static long nearest(long left, long up, long corner) {
        long swap = (left ^ up) & atLeast(left, up);
        long low = left ^ swap;
        long high = up ^ swap;
        long thrice = 3 * corner;
        long sum = left + up;
        long guess = corner ^ ((corner ^ low) & atLeast(thrice, sum + high));
        return guess ^ ((guess ^ high) & atLeast(sum + low, thrice));
    }

    /** Returns a low byte of ones in each lane where {@code one} is at least {@code other}. */
    private static long atLeast(long one, long other) {
        long bits = ((one | LANES << GUARD_BIT) - other) >>> GUARD_BIT & LANES;
        return (bits << Byte.SIZE) - bits;
    }
}
