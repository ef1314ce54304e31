package io.sheetmill.format.layers;

import io.sheetmill.table.Row;
import org.jspecify.annotations.Nullable;

/** A cell of the layout, read once. */
sealed interface Cell {
    /** Returns what the cell comes to for an item. */
    Fixed of(Row item);

    /**
     * The same for every item.
     *
     * @param number NaN if it is none
     */
    record Fixed(Value value, @Nullable Reserved word, double number) implements Cell {
        static Fixed of(Value value, Property property) {
            return switch (property) {
                case ID, OPTIONAL, VAL, COLOR, TEXT_ALIGN, STYLE, FONT, BASELINE -> new Fixed(value, null, Double.NaN);
                default -> new Fixed(value, Reserved.WORDS.find(value.text()), value.number());
            };
        }

        @Override
        public Fixed of(Row item) {
            return this;
        }
    }

    /** Whatever an item has in one of its columns. */
    record Column(int index, Property property) implements Cell {
        @Override
        public Fixed of(Row item) {
            return Fixed.of(new Value(item.cell(index), item.originOf(index)), property);
        }
    }
}
