package io.sheetmill.render.raster;

import java.util.List;

/** Layers drawn one over the other. */
final class Stack implements Layer {
    static final Layer EMPTY = new Stack(List.of());

    private final Layer[] layers;
    private final Rect bounds;

    Stack(List<Layer> layers) {
        this.layers = layers.toArray(new Layer[0]);
        Rect all = Rect.EMPTY;
        for (Layer layer : layers) {
            all = all.union(layer.bounds());
        }
        this.bounds = all;
    }

    @Override
    public Rect bounds() {
        return bounds;
    }

    @Override
    public void paint(Canvas canvas) {
        for (Layer layer : layers) {
            layer.paintWithin(canvas);
        }
    }

    @Override
    public long keyOfRows(long key, int top, int bottom) {
        long mixed = key;
        for (Layer layer : layers) {
            mixed = layer.mixKey(mixed, top, bottom);
        }
        return mixed;
    }
}
