package io.sheetmill.picture;

import io.sheetmill.scene.Excerpt;
import io.sheetmill.scene.PixelRect;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/**
 * Takes back the blur of scaling down twice. Once a decoder has merged pixels, a second scaling has to cut through them,
 * and spreads each edge by about a sixth of a merged pixel's square. Pushing every pixel away from its four neighbours
 * undoes that, on average. The pixels are opaque, or inks.
 */
final class Sharpener implements Consumer<int[]> {
    private static final int WHOLE_BITS = 6;

    /** With this many merged pixels to each of the result's, the blur is less than the rounding. */
    private static final double LEAST_HARMLESS_RATIO = 2.5;

    private static final int ALTERNATE_BYTES = 0x00ff00ff;
    private static final int LOW_BITS = 0x00010001;

    /** Keeps two sums in one number from going below zero, and rounds them. */
    private static final int BIAS = ((0x100 << WHOLE_BITS) + (1 << (WHOLE_BITS - 1))) * LOW_BITS;

    private final PixelRect given;
    private final PixelRect wanted;
    private final int strength;
    private final Consumer<int[]> next;
    private final int[][] lastThree;
    private final int[] left;
    private final int[] right;
    private final int[] sums;
    private final int[] sharp;
    private int y;

    /** Takes the rows of {@code given}, and gives {@code next} those of {@code wanted}, which lies a pixel inside it or at its edge. */
    Sharpener(PixelRect given, PixelRect wanted, int strength, Consumer<int[]> next) {
        this.given = given;
        this.wanted = wanted;
        this.strength = strength;
        this.next = next;
        lastThree = new int[3][given.width()];
        left = new int[given.width()];
        right = new int[given.width()];
        sums = new int[given.width()];
        sharp = new int[given.width()];
        y = given.top();
    }

    /** Returns how much to sharpen a bitmap of this size that is scaled to an excerpt's by way of a {@code reduction}; 0 for not at all. */
    static int strengthFor(int width, int height, int reduction, Excerpt excerpt) {
        boolean cutsPixels = width % (excerpt.width() * reduction) != 0 || height % (excerpt.height() * reduction) != 0;
        double ratio = Math.sqrt((double) width / excerpt.width() * height / excerpt.height()) / reduction;
        return reduction > 1 && cutsPixels && ratio < LEAST_HARMLESS_RATIO
                ? (int) Math.round((1 << WHOLE_BITS) / (9 * ratio * ratio))
                : 0;
    }

    @Override
    public void accept(int[] row) {
        System.arraycopy(row, 0, lastThree[y % 3], 0, sharp.length);
        finish(y - 1);
        if (y == given.bottom() - 1) {
            finish(y);
        }
        y++;
    }

    private void finish(int middle) {
        if (middle < wanted.top() || middle >= wanted.bottom()) {
            return;
        }
        int[] row = lastThree[middle % 3];
        // Shifted copies, since the compiler uses vector instructions only where all indices are the same.
        System.arraycopy(row, 0, left, 1, row.length - 1);
        System.arraycopy(row, 1, right, 0, row.length - 1);
        left[0] = row[0];
        right[row.length - 1] = row[row.length - 1];
        Arrays.fill(sharp, 0);
        for (int shift = 0; shift <= Byte.SIZE; shift += Byte.SIZE) {
            Arrays.fill(sums, BIAS);
            add(row, shift, (1 << WHOLE_BITS) + 4 * strength, sums);
            for (int[] neighbours : List.of(
                    left,
                    right,
                    lastThree[Math.max(given.top(), middle - 1) % 3],
                    lastThree[Math.min(y, middle + 1) % 3])) {
                add(neighbours, shift, -strength, sums);
            }
            addLevels(sums, shift, sharp);
        }
        System.arraycopy(sharp, wanted.left() - given.left(), sharp, 0, wanted.width());
        next.accept(sharp);
    }

    /** Adds two of the four channels. Only so short a loop gets vector instructions. */
    private static void add(int[] pixels, int shift, int weight, int[] sums) {
        for (int x = 0; x < sums.length; x++) {
            sums[x] += (pixels[x] >>> shift & ALTERNATE_BYTES) * weight;
        }
    }

    private static void addLevels(int[] sums, int shift, int[] pixels) {
        for (int x = 0; x < sums.length; x++) {
            int levels = sums[x] >>> WHOLE_BITS;
            // With the bias, the ninth bit is set for a level that is in range, and the tenth for one that is above it.
            pixels[x] |= ((levels & (levels >>> 8 & LOW_BITS) * 0xff) | (levels >>> 9 & LOW_BITS) * 0xff) << shift;
        }
    }
}
