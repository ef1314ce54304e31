package io.sheetmill.format.layers;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The rows of a layout table, grouped into the canvas, the sprite sheets and the layers that are drawn.
 *
 * @param sheets the sprite sheets, by id
 * @param drawn the other layers, from the bottom up
 */
record LayoutTable(LayerDefinition canvas, Map<String, LayerDefinition> sheets, List<LayerDefinition> drawn) {
    /** Returns the columns of the item table that any row reads. */
    Set<Integer> itemColumns() {
        return Stream.of(List.of(canvas), sheets.values(), drawn)
                .flatMap(Collection::stream)
                .flatMap(layer -> layer.cells().values().stream())
                .flatMap(cell -> cell instanceof LayoutCell.Column column ? Stream.of(column.index()) : Stream.empty())
                .collect(Collectors.toSet());
    }

    /** Tells whether {@code layer} may look different from one item to the next. */
    boolean varies(LayerDefinition layer) {
        return layer.readsItem()
                || (canvas.readsItem() && layer.refersToCanvas())
                || (layer.type() == LayerDefinition.Type.BITMAPTEXT
                        && sheets.values().stream().anyMatch(LayerDefinition::readsItem));
    }
}
