package io.sheetmill.picture.webp;

import java.io.IOException;
import java.util.Arrays;

/** Reads how the blocks of each macroblock are predicted (RFC 6386, section 11). */
final class ModeReader {
    static final int MEAN = 0;
    static final int GRADIENT = 1;
    static final int VERTICAL = 2;
    static final int HORIZONTAL = 3;

    /** Each 4 by 4 subblock has a mode of its own: one of the above, or a diagonal one from 4 to 9. */
    static final int BY_SUBBLOCK = 10;

    private static final int[] LUMA_TREE = {-BY_SUBBLOCK, 2, 4, 6, -MEAN, -VERTICAL, -HORIZONTAL, -GRADIENT};
    private static final int[] LUMA_PROBABILITIES = {145, 156, 163, 128};
    private static final int[] CHROMA_TREE = {-MEAN, 2, -VERTICAL, 4, -HORIZONTAL, -GRADIENT};
    private static final int[] CHROMA_PROBABILITIES = {142, 114, 183};
    private static final int[] SUBBLOCK_TREE = {
        -MEAN, 2, -GRADIENT, 4, -VERTICAL, 6, 8, 12, -HORIZONTAL, 10, -5, -6, -4, 14, -7, 16, -8, -9
    };

    private final BooleanDecoder in;
    private final int[] above;
    private final int[] left = new int[4];

    ModeReader(BooleanDecoder in, int columns) {
        this.in = in;
        above = new int[4 * columns];
    }

    int readLuma(int column) throws IOException {
        if (column == 0) {
            Arrays.fill(left, MEAN);
        }
        int mode = in.leaf(LUMA_TREE, LUMA_PROBABILITIES, 0);
        if (mode != BY_SUBBLOCK) {
            Arrays.fill(above, 4 * column, 4 * column + 4, mode);
            Arrays.fill(left, mode);
        }
        return mode;
    }

    /** Reads the mode of a subblock, where {@code x} counts across the picture and {@code y} down the macroblock. */
    int readSubblock(int x, int y) throws IOException {
        int mode = in.leaf(SUBBLOCK_TREE, LossyTables.SUBBLOCK_MODE_PROBABILITIES, 9 * (10 * above[x] + left[y]));
        above[x] = mode;
        left[y] = mode;
        return mode;
    }

    int readChroma() throws IOException {
        return in.leaf(CHROMA_TREE, CHROMA_PROBABILITIES, 0);
    }
}
