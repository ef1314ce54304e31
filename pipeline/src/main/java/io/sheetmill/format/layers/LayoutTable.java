package io.sheetmill.format.layers;

import java.util.List;
import java.util.Map;

/**
 * The rows of a layout table, grouped into the canvas, the sprite sheets and the layers that are drawn.
 *
 * @param sheets the sprite sheets, by id
 * @param drawn the other layers, from the bottom up
 */
record LayoutTable(LayerDefinition canvas, Map<String, LayerDefinition> sheets, List<LayerDefinition> drawn) {
    /** Tells whether {@code layer} may look different from one item to the next. */
    boolean varies(LayerDefinition layer) {
        return layer.readsItem()
                || (canvas.readsItem() && layer.refersToCanvas())
                || (layer.type() == LayerDefinition.Type.BITMAPTEXT
                        && sheets.values().stream().anyMatch(LayerDefinition::readsItem));
    }
}
