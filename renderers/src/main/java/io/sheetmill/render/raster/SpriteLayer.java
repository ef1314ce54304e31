package io.sheetmill.render.raster;

import io.sheetmill.scene.Fingerprint;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A layer that shows a {@link Sprite}. The sprite is fetched when the first band needs it, and let go after the last.
 */
final class SpriteLayer implements RasterLayer {
    private final long identity;
    private final PixelRect place;
    private final Supplier<Sprite> source;
    private @Nullable Sprite sprite;

    SpriteLayer(long identity, PixelRect place, Supplier<Sprite> source) {
        this.identity = identity;
        this.place = place;
        this.source = source;
    }

    @Override
    public PixelRect bounds() {
        return place;
    }

    @Override
    public void paint(Canvas canvas) {
        Sprite held = sprite == null ? source.get() : sprite;
        held.paint(canvas, place);
        sprite = canvas.area().bottom() < place.bottom() ? held : null;
    }

    @Override
    public long keyOfRows(long key, int top, int bottom) {
        return Fingerprint.mix(Fingerprint.mix(key, identity), (long) place.left() << 32 ^ (top - place.top()));
    }
}
