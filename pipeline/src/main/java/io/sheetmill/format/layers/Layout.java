package io.sheetmill.format.layers;

import java.util.List;
import java.util.Map;

/**
 * A layout table, sorted out.
 *
 * @param sheets the sprite sheets, by id
 * @param drawn the other layers, from the bottom up
 */
record Layout(Layer canvas, Map<String, Layer> sheets, List<Layer> drawn) {
    /** Tells whether {@code layer} may look different from one item to the next. */
    boolean varies(Layer layer) {
        return layer.readsItem()
                || (canvas.readsItem() && layer.refersToCanvas())
                || (layer.type() == Layer.Type.BITMAPTEXT
                        && sheets.values().stream().anyMatch(Layer::readsItem));
    }
}
