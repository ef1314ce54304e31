package io.sheetmill.picture;

import io.sheetmill.scene.Pixels;
import java.nio.IntBuffer;
import java.util.function.Consumer;

/**
 * Scales rows of premultiplied pixels down as they come: each new pixel is the mean of the area that it covers.
 *
 * <p>Weights are in 256ths, so that a weighted channel fits in 16 bits and several are multiplied at once. That is too
 * coarse for a steep reduction, which is therefore made in stages.
 */
final class Downscaler implements Consumer<int[]> {
    private static final int STEEPEST_STAGE = 8;
    private static final int WHOLE = 256;
    private static final int ALTERNATE_BYTES = 0x00ff00ff;
    private static final int HALVES = 0x00800080;

    private final int fromHeight;
    private final int toHeight;
    private final Consumer<int[]> next;
    private final int taps;
    private final int[] firstColumns;
    private final int[] columnWeights;
    private final int[] redBlue;
    private final int[] alphaGreen;
    private final long[] merged;
    private final int[] narrowed;
    private int rowsIn;
    private int rowsOut;

    private Downscaler(int fromWidth, int fromHeight, int toWidth, int toHeight, Consumer<int[]> next) {
        this.fromHeight = fromHeight;
        this.toHeight = toHeight;
        this.next = next;
        taps = Math.max(3, (fromWidth + toWidth - 1) / toWidth + 1);
        firstColumns = new int[toWidth];
        columnWeights = new int[toWidth * taps];
        for (int x = 0; x < toWidth; x++) {
            firstColumns[x] = (int) ((long) x * fromWidth / toWidth);
            for (int tap = 0; tap < taps; tap++) {
                columnWeights[x * taps + tap] = weight(firstColumns[x] + tap, fromWidth, x, toWidth);
            }
        }
        redBlue = new int[fromWidth];
        alphaGreen = new int[fromWidth];
        merged = new long[fromWidth + taps];
        narrowed = new int[toWidth];
    }

    /** Returns what takes the rows of a picture of the given size, from the top, and fills {@code result}. */
    static Consumer<int[]> into(Pixels result, int fromWidth, int fromHeight) {
        IntBuffer filled = IntBuffer.wrap(result.argb());
        Consumer<int[]> stage = row -> filled.put(row, 0, result.width());
        int width = result.width();
        int height = result.height();
        while (width < fromWidth || height < fromHeight) {
            int wider = (int) Math.min(fromWidth, (long) width * STEEPEST_STAGE);
            int higher = (int) Math.min(fromHeight, (long) height * STEEPEST_STAGE);
            stage = new Downscaler(wider, higher, width, height, stage);
            width = wider;
            height = higher;
        }
        return stage;
    }

    /** Returns the share of a source pixel in a target pixel. The shares in each target add up to exactly one. */
    private static int weight(int source, int sources, int target, int targets) {
        return coveredBefore(source + 1, sources, target, targets) - coveredBefore(source, sources, target, targets);
    }

    private static int coveredBefore(int source, int sources, int target, int targets) {
        long overlap = Math.max(0, Math.min(sources, (long) source * targets - (long) target * sources));
        return (int) ((overlap * WHOLE + sources / 2) / sources);
    }

    @Override
    public void accept(int[] row) {
        add(row, weight(rowsIn, fromHeight, rowsOut, toHeight));
        if ((rowsIn + 1L) * toHeight >= (rowsOut + 1L) * fromHeight) {
            merge();
            if (taps == 3) {
                narrowSlightly();
            } else {
                narrow();
            }
            next.accept(narrowed);
            rowsOut++;
            restart(row, weight(rowsIn, fromHeight, rowsOut, toHeight));
        }
        rowsIn++;
    }

    private void add(int[] row, int weight) {
        for (int x = 0; x < redBlue.length; x++) {
            redBlue[x] += (row[x] & ALTERNATE_BYTES) * weight;
            alphaGreen[x] += (row[x] >>> 8 & ALTERNATE_BYTES) * weight;
        }
    }

    private void restart(int[] row, int weight) {
        for (int x = 0; x < redBlue.length; x++) {
            redBlue[x] = (row[x] & ALTERNATE_BYTES) * weight;
            alphaGreen[x] = (row[x] >>> 8 & ALTERNATE_BYTES) * weight;
        }
    }

    /** Rounds the sums of rows, and spreads each pixel over the four 16-bit lanes of a long. */
    private void merge() {
        for (int x = 0; x < redBlue.length; x++) {
            long sums = (long) alphaGreen[x] << 32 | (redBlue[x] & 0xffffffffL);
            merged[x] = (sums + 0x0080008000800080L) >>> 8 & 0x00ff00ff00ff00ffL;
        }
    }

    private void narrow() {
        for (int x = 0, at = 0; x < narrowed.length; x++, at += taps) {
            int first = firstColumns[x];
            long sums = 0;
            for (int tap = 0; tap < taps; tap++) {
                sums += merged[first + tap] * columnWeights[at + tap];
            }
            narrowed[x] = pixelOf(sums);
        }
    }

    /** Does the same without the inner loop, whose upkeep costs more than three taps do. */
    private void narrowSlightly() {
        for (int x = 0; x < narrowed.length; x++) {
            int first = firstColumns[x];
            narrowed[x] = pixelOf(merged[first] * columnWeights[3 * x]
                    + merged[first + 1] * columnWeights[3 * x + 1]
                    + merged[first + 2] * columnWeights[3 * x + 2]);
        }
    }

    private static int pixelOf(long sums) {
        return (((int) sums + HALVES) >>> 8 & ALTERNATE_BYTES) | (((int) (sums >>> 32) + HALVES) & ~ALTERNATE_BYTES);
    }
}
