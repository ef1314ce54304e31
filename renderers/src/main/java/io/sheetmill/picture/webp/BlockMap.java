package io.sheetmill.picture.webp;

import java.io.IOException;
import java.util.Arrays;

/** A small picture within lossless data, each pixel of which holds the settings for a square of the main picture. */
final class BlockMap {
    private final int sideBits;
    private final int[][] rows;

    /** Reads the map for a picture of the given size. */
    BlockMap(BitReader in, int width, int height) throws IOException {
        sideBits = 2 + in.read(3);
        rows = new int[blocks(height, sideBits)][];
        int[] row = new int[blocks(width, sideBits)];
        RowDecoder decoder = EntropyDecoder.ofSettings(in, row.length, rows.length);
        for (int y = 0; y < rows.length; y++) {
            decoder.next(row);
            // A plain row may take no bits, so a few bytes could otherwise fill the heap.
            rows[y] = y > 0 && Arrays.equals(row, rows[y - 1]) ? rows[y - 1] : row.clone();
        }
    }

    static int blocks(int length, int sideBits) {
        return ((length - 1) >> sideBits) + 1;
    }

    int at(int x, int y) {
        return rows[y >> sideBits][x >> sideBits];
    }

    /** Returns the largest value that the bits of {@code mask} have anywhere. */
    int largest(int mask) {
        int largest = 0;
        for (int[] row : rows) {
            for (int pixel : row) {
                largest = Math.max(largest, pixel & mask);
            }
        }
        return largest;
    }
}
