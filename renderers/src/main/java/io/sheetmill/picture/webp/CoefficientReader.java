package io.sheetmill.picture.webp;

import io.sheetmill.picture.webp.LossyHeader.Steps;
import java.io.IOException;
import java.util.Arrays;

/** Reads the coefficients of one plane's 4 by 4 blocks (RFC 6386, section 13). */
final class CoefficientReader {
    // The types of block, which have probabilities of their own.
    static final int LUMA_WITHOUT_DC = 0;
    static final int LUMA_DC = 1;
    static final int CHROMA = 2;
    static final int LUMA = 3;

    private static final int[] ZIGZAG = {0, 1, 4, 8, 5, 2, 3, 6, 9, 12, 13, 10, 7, 11, 14, 15};
    private static final int[] BANDS = {0, 1, 2, 3, 6, 4, 5, 6, 6, 6, 6, 6, 6, 6, 6, 7};
    private static final int[][] EXTRA_BIT_PROBABILITIES = {
        {159},
        {165, 145},
        {173, 148, 140},
        {176, 155, 140, 135},
        {180, 157, 141, 134, 130},
        {254, 254, 243, 230, 196, 177, 153, 140, 133, 130, 129}
    };

    private final int[] probabilities;
    private final int blocksAcross;

    // Whether the last block in each column, and in each row of the macroblock, had coefficients: 1 or 0.
    private final int[] above;
    private final int[] left;

    CoefficientReader(int[] probabilities, int columns, int blocksAcross) {
        this.probabilities = probabilities;
        this.blocksAcross = blocksAcross;
        above = new int[columns * blocksAcross];
        left = new int[blocksAcross];
    }

    void startRow() {
        Arrays.fill(left, 0);
    }

    /** Notes that a macroblock leaves out its coefficients. */
    void skip(int column) {
        Arrays.fill(above, column * blocksAcross, (column + 1) * blocksAcross, 0);
        Arrays.fill(left, 0);
    }

    /**
     * Reads one block into {@code block}, which holds zeros, and returns whether it had coefficients. {@code x} counts
     * blocks across the picture, and {@code y} down the macroblock.
     */
    boolean read(BooleanDecoder in, int type, Steps steps, int x, int y, int[] block) throws IOException {
        int context = above[x] + left[y];
        int first = type == LUMA_WITHOUT_DC ? 1 : 0;
        int index = first;
        for (boolean mayEnd = true; index < 16; index++) {
            int branches = 11 * (3 * (8 * type + BANDS[index]) + context);
            if (mayEnd && !in.read(probabilities[branches])) {
                break;
            }
            int magnitude = readMagnitude(in, branches);
            mayEnd = magnitude != 0;
            if (mayEnd) {
                block[ZIGZAG[index]] = (in.flag() ? -magnitude : magnitude) * (index == 0 ? steps.dc() : steps.ac());
            }
            context = Math.min(2, magnitude);
        }
        above[x] = index > first ? 1 : 0;
        left[y] = above[x];
        return index > first;
    }

    private int readMagnitude(BooleanDecoder in, int branches) throws IOException {
        if (!in.read(probabilities[branches + 1])) {
            return 0;
        } else if (!in.read(probabilities[branches + 2])) {
            return 1;
        } else if (!in.read(probabilities[branches + 3])) {
            return in.read(probabilities[branches + 4]) ? 3 + in.bit(probabilities[branches + 5]) : 2;
        }
        int category;
        if (in.read(probabilities[branches + 6])) {
            int high = in.bit(probabilities[branches + 8]);
            category = 2 + 2 * high + in.bit(probabilities[branches + 9 + high]);
        } else {
            category = in.bit(probabilities[branches + 7]);
        }
        int extra = 0;
        for (int probability : EXTRA_BIT_PROBABILITIES[category]) {
            extra = extra << 1 | in.bit(probability);
        }
        return 3 + (2 << category) + extra;
    }
}
