package io.sheetmill.render.raster;

import io.sheetmill.scene.Fingerprint;
import io.sheetmill.scene.PixelRect;

/** A layer that shows a {@link Sprite}. */
record SpriteLayer(long identity, PixelRect bounds, BandScopedValue<Sprite> sprite) implements RasterLayer {

    @Override
    public void paint(Canvas canvas) {
        sprite.getFor(canvas).paint(canvas, bounds);
    }

    @Override
    public long keyOfRows(long key, int top, int bottom) {
        return Fingerprint.mix(Fingerprint.mix(key, identity), (long) bounds.left() << 32 ^ (top - bounds.top()));
    }
}
