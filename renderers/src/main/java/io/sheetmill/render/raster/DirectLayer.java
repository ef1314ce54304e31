package io.sheetmill.render.raster;

import io.sheetmill.scene.Fingerprint;

/**
 * A layer that is drawn straight onto the canvas every time, and not cached as a {@link Sprite}.
 *
 * @param identity a fingerprint of what it draws, and where
 */
record DirectLayer(RasterPainter painter, long identity) implements RasterLayer {
    @Override
    public PixelRect bounds() {
        return painter.bounds();
    }

    @Override
    public void paint(Canvas canvas) {
        painter.paint(canvas);
    }

    @Override
    public long keyOfRows(long key, int top, int bottom) {
        return Fingerprint.mix(Fingerprint.mix(key, identity), top);
    }
}
