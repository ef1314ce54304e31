package io.sheetmill.render.png;

import io.sheetmill.render.raster.Scanlines;
import io.sheetmill.scene.Pixels;

/** A picture cut into bands of rows. The cuts depend only on its width. */
record PictureBands(Scanlines picture, int rows) {
    /** Lower bands are shared more often; higher ones pay less for their Huffman tables and their first row. */
    private static final int ROWS = 16;

    private static final int MOST_PIXELS = 1 << 17;
    private static final ThreadLocal<int[]> PIXELS = ThreadLocal.withInitial(() -> new int[0]);

    PictureBands(Scanlines picture) {
        this(picture, Math.max(2, Math.min(ROWS, MOST_PIXELS / picture.width())));
    }

    int width() {
        return picture.width();
    }

    int height() {
        return picture.height();
    }

    int count() {
        return (height() + rows - 1) / rows;
    }

    int rowsOf(int band) {
        return Math.min(rows, height() - band * rows);
    }

    long key(int band) {
        return picture.key(band * rows, band * rows + rowsOf(band));
    }

    /** Draws a band, into pixels that are good until this thread draws the next. */
    Pixels draw(int band) {
        int[] argb = PIXELS.get();
        if (argb.length < rowsOf(band) * width()) {
            argb = new int[rowsOf(band) * width()];
            PIXELS.set(argb);
        }
        picture.draw(band * rows, band * rows + rowsOf(band), argb);
        return new Pixels(width(), rowsOf(band), argb);
    }

    /** Tells whether every band from {@code first} on is opaque, by drawing them. */
    boolean areOpaqueFrom(int first) {
        for (int band = first; band < count(); band++) {
            if (!draw(band).isOpaque()) {
                return false;
            }
        }
        return true;
    }

    /** Undoes the premultiplication of a band, in place. */
    static void straighten(Pixels band) {
        int[] argb = band.argb();
        for (int i = 0, end = band.width() * band.height(); i < end; i++) {
            argb[i] = Pixels.straight(argb[i]);
        }
    }
}
