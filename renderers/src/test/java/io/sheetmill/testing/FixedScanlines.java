package io.sheetmill.testing;

import io.sheetmill.render.raster.Scanlines;
import io.sheetmill.scene.Fingerprint;
import java.util.Arrays;
import java.util.function.IntBinaryOperator;

/** Scanlines of pixels that are already there, keyed by their content. */
public final class FixedScanlines implements Scanlines {
    private final int width;
    private final int height;
    private final int[] argb;
    private int rowsDrawn;

    /** Takes the premultiplied pixel at each x and y, asking row by row. */
    public FixedScanlines(int width, int height, IntBinaryOperator pixelAt) {
        this.width = width;
        this.height = height;
        this.argb = new int[width * height];
        Arrays.setAll(argb, i -> pixelAt.applyAsInt(i % width, i / width));
    }

    @Override
    public int width() {
        return width;
    }

    @Override
    public int height() {
        return height;
    }

    @Override
    public long key(int top, int bottom) {
        long key = width;
        for (int i = top * width; i < bottom * width; i++) {
            key = Fingerprint.mix(key, argb[i]);
        }
        return key;
    }

    @Override
    public void draw(int top, int bottom, int[] band) {
        rowsDrawn += bottom - top;
        System.arraycopy(argb, top * width, band, 0, (bottom - top) * width);
    }

    public int rowsDrawn() {
        return rowsDrawn;
    }

    @Override
    public String toString() {
        return width + " by " + height + " pixels";
    }
}
