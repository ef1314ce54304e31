package io.sheetmill.render.raster;

import io.sheetmill.scene.Pixels;
import java.util.function.Consumer;

/** A picture that is drawn in bands on demand, so that an encoder can skip the bands it has seen. For one thread. */
public interface Scanlines {
    int width();

    int height();

    /**
     * Returns a fingerprint of the rows from {@code top} up to {@code bottom}, far more cheaply than drawing them.
     * Bands with equal keys have equal sizes and pixels, in whichever picture they lie.
     */
    long key(int top, int bottom);

    /**
     * Overwrites the start of {@code band} with those rows, as premultiplied ARGB. Asking for bands from the top down
     * takes the least time and memory; any order gives the same pixels.
     */
    void draw(int top, int bottom, int[] band);

    /** Hands each row to {@code rows}, from the top, in an array that is used again. */
    default void forEachRow(Consumer<int[]> rows) {
        int bandRows = Math.max(1, Math.min(height(), (1 << 18) / width()));
        int[] band = new int[width() * bandRows];
        int[] row = new int[width()];
        for (int y = 0; y < height(); y++) {
            if (y % bandRows == 0) {
                draw(y, Math.min(height(), y + bandRows), band);
            }
            System.arraycopy(band, y % bandRows * row.length, row, 0, row.length);
            rows.accept(row);
        }
    }

    /** Draws the whole picture. */
    default Pixels toPixels() {
        Pixels whole = new Pixels(width(), height());
        draw(0, height(), whole.argb());
        return whole;
    }
}
