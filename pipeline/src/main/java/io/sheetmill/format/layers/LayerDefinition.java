package io.sheetmill.format.layers;

import io.sheetmill.problem.Origin;
import java.util.Map;
import java.util.Objects;

/**
 * A row of the layout table, which defines a layer, the canvas or a sprite sheet.
 *
 * @param cells one for every property
 */
record LayerDefinition(Type type, Origin origin, Map<LayerProperty, LayoutCell> cells) {
    /** What a row is. */
    enum Type {
        CANVAS,
        IMAGE,
        TEXT,
        TEXTBOX,
        SPRITESHEET,
        BITMAPTEXT;

        static final EnumKeywords<Type> WORDS = new EnumKeywords<>(values());
    }

    LayoutCell cell(LayerProperty property) {
        return Objects.requireNonNull(cells.get(property));
    }

    boolean readsItem() {
        return cells.values().stream().anyMatch(LayoutCell.Column.class::isInstance);
    }

    boolean refersToCanvas() {
        return cells.entrySet().stream()
                .anyMatch(entry -> entry.getKey().isOnCanvas()
                        && entry.getValue() instanceof LayoutCell.Fixed fixed
                        && fixed.word() != null);
    }
}
