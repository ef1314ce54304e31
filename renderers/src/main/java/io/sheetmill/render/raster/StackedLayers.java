package io.sheetmill.render.raster;

import io.sheetmill.scene.PixelRect;
import java.util.List;

/** Layers drawn one over the other. */
final class StackedLayers implements RasterLayer {
    static final RasterLayer EMPTY = new StackedLayers(List.of());

    private final RasterLayer[] layers;
    private final PixelRect bounds;

    StackedLayers(List<RasterLayer> layers) {
        this.layers = layers.toArray(new RasterLayer[0]);
        PixelRect all = PixelRect.EMPTY;
        for (RasterLayer layer : layers) {
            all = all.union(layer.bounds());
        }
        this.bounds = all;
    }

    @Override
    public PixelRect bounds() {
        return bounds;
    }

    @Override
    public void paint(Canvas canvas) {
        for (RasterLayer layer : layers) {
            layer.paintWithin(canvas);
        }
    }

    @Override
    public long keyOfRows(long key, int top, int bottom) {
        long mixed = key;
        for (RasterLayer layer : layers) {
            mixed = layer.mixKey(mixed, top, bottom);
        }
        return mixed;
    }
}
