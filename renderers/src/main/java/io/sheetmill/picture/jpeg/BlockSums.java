package io.sheetmill.picture.jpeg;

import java.util.Arrays;

/**
 * The inverse DCT of one channel's blocks, to any size, done as their coefficients arrive.
 *
 * <p>A block is a sum of 64 cosine patterns, and so is the block scaled down, if the patterns are scaled down first.
 * Every pattern is the same or the negative of itself when it is mirrored, across and down. So a coefficient is added to
 * just the top left quarter of the small block, in one of four sums by its symmetry, and these give all four quarters in
 * the end. At a quarter of the size that is one multiplication for each coefficient that is not zero.
 */
final class BlockSums {
    static final int COEFFICIENTS = 64;

    /** How many bits of a sample lie after the point. */
    static final int FRACTION_BITS = 6;

    private static final int PATTERN_BITS = 16;
    private static final int SIDE = 8;
    private static final int SYMMETRIES = 4;

    /** The end of a block, or a damaged run of zeros, leads past the last coefficient. Those places have no pattern. */
    private static final int PLACES = 2 * COEFFICIENTS;

    private final int width;
    private final int height;
    private final int quarter;
    private final int[] patterns;
    private final int[] symmetries = new int[PLACES];
    private final int[] sums;

    /** Holds {@code blocks} that come out as {@code width} by {@code height} samples each. The steps are in zigzag order. */
    BlockSums(int blocks, int width, int height, int[] quantisation) {
        this.width = width;
        this.height = height;
        this.quarter = half(width) * half(height);
        this.patterns = new int[PLACES * quarter];
        this.sums = new int[Math.multiplyExact(blocks, SYMMETRIES * quarter)];
        double[][] across = waves(width);
        double[][] down = waves(height);
        for (int k = 0, diagonal = 0; k < COEFFICIENTS; diagonal++) {
            for (int step = Math.max(0, diagonal - SIDE + 1); step <= Math.min(diagonal, SIDE - 1); step++, k++) {
                int u = diagonal % 2 == 0 ? step : diagonal - step;
                int v = diagonal - u;
                symmetries[k] = (u % 2 + v % 2 * 2) * quarter;
                for (int i = 0; i < quarter; i++) {
                    double level = across[u][i % half(width)] * down[v][i / half(width)] * quantisation[k];
                    patterns[k * quarter + i] = (int) Math.round(level * (1 << PATTERN_BITS));
                }
            }
        }
    }

    /** Adds {@code value} to the {@code k}th coefficient of a block. */
    void add(int block, int k, int value) {
        if (quarter == 1) {
            sums[block * SYMMETRIES + symmetries[k]] += value * patterns[k];
        } else if (value != 0) {
            addPattern(block, k, value);
        }
    }

    private void addPattern(int block, int k, int value) {
        int to = block * SYMMETRIES * quarter + symmetries[k];
        int from = k * quarter;
        int i = 0;
        for (; i + 4 <= quarter; i += 4) {
            sums[to + i] += value * patterns[from + i];
            sums[to + i + 1] += value * patterns[from + i + 1];
            sums[to + i + 2] += value * patterns[from + i + 2];
            sums[to + i + 3] += value * patterns[from + i + 3];
        }
        for (; i < quarter; i++) {
            sums[to + i] += value * patterns[from + i];
        }
    }

    /** Writes the samples of {@code count} blocks side by side, as the given row of blocks in {@code samples}, and empties them. */
    void takeRow(int first, int count, int[] samples, int row) {
        int stride = count * width;
        for (int i = 0; i < quarter; i++) {
            int x = i % half(width);
            int y = i / half(width);
            int upper = (row * height + y) * stride + x;
            int lower = (row * height + height - 1 - y) * stride + x;
            mirror(first * SYMMETRIES * quarter + i, count, samples, upper, lower, width - 1 - 2 * x);
        }
        Arrays.fill(sums, first * SYMMETRIES * quarter, (first + count) * SYMMETRIES * quarter, 0);
    }

    /** Writes one sample of each block's first quarter, and its three mirror images. */
    private void mirror(int start, int count, int[] samples, int upper, int lower, int toRight) {
        int shift = PATTERN_BITS - FRACTION_BITS;
        for (int block = 0, at = start, x = 0; block < count; block++, at += SYMMETRIES * quarter, x += width) {
            int evenLeft = sums[at] + sums[at + quarter];
            int evenRight = sums[at] - sums[at + quarter];
            int oddLeft = sums[at + 2 * quarter] + sums[at + 3 * quarter];
            int oddRight = sums[at + 2 * quarter] - sums[at + 3 * quarter];
            samples[upper + x] = (evenLeft + oddLeft) >> shift;
            samples[upper + x + toRight] = (evenRight + oddRight) >> shift;
            samples[lower + x] = (evenLeft - oddLeft) >> shift;
            samples[lower + x + toRight] = (evenRight - oddRight) >> shift;
        }
    }

    /** Returns each frequency's cosine, averaged over each of the first half of {@code size} samples. */
    private static double[][] waves(int size) {
        int merged = (SIDE + size - 1) / size;
        double[][] waves = new double[SIDE][half(size)];
        for (int frequency = 0; frequency < SIDE; frequency++) {
            double scale = (frequency == 0 ? Math.sqrt(0.5) : 1) / 2 / merged;
            for (int i = 0; i < half(size) * merged; i++) {
                waves[frequency][i / merged] +=
                        scale * StrictMath.cos(Math.PI * frequency * (i + 0.5) / (size * merged));
            }
        }
        return waves;
    }

    private static int half(int size) {
        return (size + 1) / 2;
    }
}
