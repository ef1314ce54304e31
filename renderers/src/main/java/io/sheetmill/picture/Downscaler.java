package io.sheetmill.picture;

import java.util.function.Consumer;

/**
 * Scales rows of premultiplied pixels down as they come: each new pixel is the mean of the area that it covers.
 *
 * <p>Weights are in 256ths, so that a weighted channel fits in 16 bits and several are multiplied at once. That is too
 * coarse for a steep reduction, which is therefore made in stages.
 */
final class Downscaler implements Consumer<int[]> {
    /** Roughly how much of the heap all stages take. */
    static final long BYTES_PER_COLUMN = 32;

    private static final int STEEPEST_STAGE = 8;
    private static final int ALTERNATE_BYTES = 0x00ff00ff;
    private static final int HALVES = 0x00800080;

    private final ScaledAxis down;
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

    private Downscaler(ScaledAxis across, ScaledAxis down, Consumer<int[]> next) {
        this.down = down;
        this.next = next;
        int fromWidth = across.endOfSources() - across.firstSource();
        int toWidth = across.end() - across.first();
        taps = Math.max(3, across.span() + 1);
        firstColumns = new int[toWidth];
        columnWeights = new int[toWidth * taps];
        for (int x = 0; x < toWidth; x++) {
            int first = across.firstSourceOf(across.first() + x);
            firstColumns[x] = first - across.firstSource();
            for (int tap = 0; tap < taps; tap++) {
                columnWeights[x * taps + tap] = across.weight(first + tap, across.first() + x);
            }
        }
        redBlue = new int[fromWidth];
        alphaGreen = new int[fromWidth];
        merged = new long[fromWidth + taps];
        narrowed = new int[toWidth];
        rowsIn = down.firstSource();
        rowsOut = down.first();
    }

    /** Returns what takes the source pixels of the two axes, a row at a time, and gives {@code rows} the wanted targets. */
    static Consumer<int[]> of(ScaledAxis across, ScaledAxis down, Consumer<int[]> rows) {
        int wider = across.span() > STEEPEST_STAGE ? STEEPEST_STAGE : 1;
        int higher = down.span() > STEEPEST_STAGE ? STEEPEST_STAGE : 1;
        if (wider > 1 || higher > 1) {
            return of(
                    across.finer(wider), down.finer(higher), of(across.fromFiner(wider), down.fromFiner(higher), rows));
        }
        return across.span() == 1 && down.span() == 1 ? rows : new Downscaler(across, down, rows);
    }

    @Override
    public void accept(int[] row) {
        add(row, down.weight(rowsIn, rowsOut));
        if (down.completes(rowsIn, rowsOut)) {
            merge();
            if (taps == 3) {
                narrowSlightly();
            } else {
                narrow();
            }
            next.accept(narrowed);
            rowsOut++;
            restart(row, down.weight(rowsIn, rowsOut));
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
