package io.sheetmill.render.raster;

/**
 * A scene node placed in pixel coordinates. It can paint a band of rows, or fingerprint that band without drawing it.
 */
interface RasterLayer extends RasterPainter {
    /** Mixes into {@code key} all that decides this layer's pixels in the given rows, which it touches. */
    long keyOfRows(long key, int top, int bottom);

    default long mixKey(long key, int top, int bottom) {
        return bounds().touchesRows(top, bottom) ? keyOfRows(key, top, bottom) : key;
    }

    default void paintWithin(Canvas canvas) {
        if (bounds().touchesRows(canvas.area().top(), canvas.area().bottom())) {
            paint(canvas);
        }
    }
}
