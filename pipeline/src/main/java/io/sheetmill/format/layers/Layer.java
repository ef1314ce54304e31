package io.sheetmill.format.layers;

import io.sheetmill.problem.Origin;
import java.util.Map;
import java.util.Objects;

/**
 * A row of the layout.
 *
 * @param cells one for every property
 */
record Layer(Type type, Origin origin, Map<Property, Cell> cells) {
    /** What a row is. */
    enum Type {
        CANVAS,
        IMAGE,
        TEXT,
        TEXTBOX,
        SPRITESHEET,
        BITMAPTEXT;

        static final Keywords<Type> WORDS = new Keywords<>(values());
    }

    Cell cell(Property property) {
        return Objects.requireNonNull(cells.get(property));
    }

    boolean readsItem() {
        return cells.values().stream().anyMatch(Cell.Column.class::isInstance);
    }

    boolean refersToCanvas() {
        return cells.entrySet().stream()
                .anyMatch(entry -> entry.getKey().isOnCanvas()
                        && entry.getValue() instanceof Cell.Fixed fixed
                        && fixed.word() != null);
    }
}
