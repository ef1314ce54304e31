package io.sheetmill.format.layers;

import io.sheetmill.table.Row;
import org.jspecify.annotations.Nullable;

/** A cell of the layout table: either a fixed value, or the name of a column of the item table. */
sealed interface LayoutCell {
    /** Returns what the cell comes to for an item. */
    Fixed of(Row item);

    /**
     * The same for every item.
     *
     * @param number NaN if it is none
     */
    record Fixed(CellValue value, @Nullable GeometryKeyword word, double number) implements LayoutCell {
        static Fixed of(CellValue value, LayerProperty property) {
            return switch (property) {
                case ID, OPTIONAL, VAL, COLOR, TEXT_ALIGN, STYLE, FONT, BASELINE -> new Fixed(value, null, Double.NaN);
                default -> new Fixed(value, GeometryKeyword.WORDS.find(value.text()), value.number());
            };
        }

        @Override
        public Fixed of(Row item) {
            return this;
        }
    }

    /** Whatever an item has in one of its columns. */
    record Column(int index, LayerProperty property) implements LayoutCell {
        @Override
        public Fixed of(Row item) {
            return Fixed.of(new CellValue(item.cell(index), item.originOf(index)), property);
        }
    }
}
