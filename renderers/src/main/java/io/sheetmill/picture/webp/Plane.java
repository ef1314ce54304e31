package io.sheetmill.picture.webp;

import java.util.Arrays;

/**
 * The luma, or one chroma, of a row of macroblocks, as it is predicted and corrected (RFC 6386, section 12).
 *
 * <p>Blocks are predicted from samples that the loop filter has not touched, so the filter works on a copy.
 */
final class Plane {
    private static final int ABOVE_PICTURE = 127;
    private static final int LEFT_OF_PICTURE = 129;

    /**
     * How the modes from {@link ModeReader#VERTICAL} on fill a subblock from {@link #edge}, whose places are lettered
     * from A. A capital is that sample smoothed with both its neighbours; a small letter, its mean with the next.
     */
    private static final String[] DIRECTIONS = {
        "GHIJ GHIJ GHIJ GHIJ", "EEEE DDDD CCCC BBBB", "HIJK IJKL JKLM KLMN", "FGHI EFGH DEFG CDEF",
        "fghi FGHI Efgh DFGH", "ghij HIJK hijL IJKM", "eFGH dEeF cDdE bCcD", "dDcC cCbB bBaa aaaa"
    };

    private final int side;
    private final int stride;

    /** With a row above the macroblocks, a column to their left and four to their right. */
    private final int[] samples;

    /** The previous row of macroblocks and then this one, with the same stride and no borders. */
    private final int[] filtered;

    /** Up a subblock's left side, round the corner and along eight samples above, with both ends doubled. */
    private final int[] edge = new int[15];

    private int macroblockRow = -1;

    Plane(int columns, int side) {
        this.side = side;
        stride = 1 + columns * side + 4;
        samples = new int[(1 + side) * stride];
        filtered = new int[2 * side * stride];
        Arrays.fill(samples, LEFT_OF_PICTURE);
        Arrays.fill(samples, 0, stride, ABOVE_PICTURE);
    }

    static int clamp(int sample) {
        return Math.max(0, Math.min(255, sample));
    }

    void startRow() {
        if (++macroblockRow > 0) {
            System.arraycopy(samples, side * stride, samples, 0, stride);
            Arrays.fill(samples, stride - 4, stride, samples[stride - 5]);
            System.arraycopy(filtered, side * stride, filtered, 0, side * stride);
        }
    }

    void predictMacroblock(int column, int mode) {
        int at = stride + 1 + column * side;
        if (mode == ModeReader.MEAN) {
            fillWithMean(at, side, macroblockRow > 0, column > 0);
        } else {
            extendEdges(at, side, mode);
        }
    }

    /** Predicts a subblock, where {@code x} counts across the picture and {@code y} down the macroblock. */
    void predictSubblock(int x, int y, int mode) {
        int at = subblockAt(x, y);
        if (mode == ModeReader.MEAN) {
            fillWithMean(at, 4, true, true);
        } else if (mode == ModeReader.GRADIENT) {
            extendEdges(at, 4, mode);
        } else {
            // The macroblock to the right comes later, so the last column looks above that instead.
            loadEdge(at, subblockAt(x + 1, x % 4 == 3 ? 0 : y) - stride);
            fillFromEdge(at, DIRECTIONS[mode - ModeReader.VERTICAL]);
        }
    }

    private int subblockAt(int x, int y) {
        return (1 + 4 * y) * stride + 1 + 4 * x;
    }

    private void fillWithMean(int at, int size, boolean fromAbove, boolean fromLeft) {
        int sum = 0;
        for (int i = 0; i < size; i++) {
            sum += (fromAbove ? samples[at - stride + i] : 0) + (fromLeft ? samples[at + i * stride - 1] : 0);
        }
        int count = (fromAbove ? size : 0) + (fromLeft ? size : 0);
        int mean = count == 0 ? 128 : (sum + count / 2) / count;
        for (int row = at; row < at + size * stride; row += stride) {
            Arrays.fill(samples, row, row + size, mean);
        }
    }

    private void extendEdges(int at, int size, int mode) {
        int above = at - stride;
        for (int row = at; row < at + size * stride; row += stride) {
            if (mode == ModeReader.VERTICAL) {
                System.arraycopy(samples, above, samples, row, size);
            } else if (mode == ModeReader.HORIZONTAL) {
                Arrays.fill(samples, row, row + size, samples[row - 1]);
            } else {
                int change = samples[row - 1] - samples[above - 1];
                for (int x = 0; x < size; x++) {
                    samples[row + x] = clamp(samples[above + x] + change);
                }
            }
        }
    }

    private void loadEdge(int at, int aboveRight) {
        for (int i = 0; i < 4; i++) {
            edge[4 - i] = samples[at + i * stride - 1];
            edge[6 + i] = samples[at - stride + i];
            edge[10 + i] = samples[aboveRight + i];
        }
        edge[0] = edge[1];
        edge[5] = samples[at - stride - 1];
        edge[14] = edge[13];
    }

    private void fillFromEdge(int at, String direction) {
        for (int y = 0; y < 4; y++) {
            for (int x = 0; x < 4; x++) {
                char letter = direction.charAt(5 * y + x);
                int i = letter - (letter < 'a' ? 'A' : 'a');
                samples[at + y * stride + x] = letter < 'a'
                        ? (edge[i - 1] + 2 * edge[i] + edge[i + 1] + 2) >> 2
                        : (edge[i] + edge[i + 1] + 1) >> 1;
            }
        }
    }

    /** Adds the 16 differences of {@code block} to a predicted subblock. */
    void correct(int x, int y, int[] block) {
        for (int i = 0, row = subblockAt(x, y); i < 16; i += 4, row += stride) {
            for (int j = 0; j < 4; j++) {
                samples[row + j] = clamp(samples[row + j] + block[i + j]);
            }
        }
    }

    /** Filters a finished macroblock, which changes up to three samples to its left and above it too. */
    void filter(int column, LoopFilter filter, boolean innerEdges) {
        int at = side * stride + column * side;
        for (int y = 0; y < side; y++) {
            System.arraycopy(samples, (1 + y) * stride + 1 + column * side, filtered, at + y * stride, side);
        }
        int end = !filter.appliesTo(side == 16) ? 0 : innerEdges ? side : 4;
        for (int x = column == 0 ? 4 : 0; x < end; x += 4) {
            filter.smooth(filtered, at + x, 1, stride, side, x == 0);
        }
        for (int y = macroblockRow == 0 ? 4 : 0; y < end; y += 4) {
            filter.smooth(filtered, at + y * stride, stride, 1, side, y == 0);
        }
    }

    /** Returns the array that {@link #startOf} points into. */
    int[] filtered() {
        return filtered;
    }

    /** Finds row {@code y} of the whole plane, which must lie in this row of macroblocks or the previous. */
    int startOf(int y) {
        return (y - (macroblockRow - 1) * side) * stride;
    }
}
