package io.sheetmill.format.strips;

import io.sheetmill.table.Row;
import io.sheetmill.table.Table;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** A table in the {@code strips} format: a row that names the style, then a row for each strip. */
record StripTable(Table table, Row styleRow) {
    private static final String FIRST_LAYOUT = "default";

    /** Returns null if the table has only comments and blank rows. */
    static @Nullable StripTable of(Table table) {
        for (Row row : table.open()) {
            if (!isComment(row) && !row.isBlank()) {
                return new StripTable(table, row);
            }
        }
        return null;
    }

    String styleName() {
        return styleRow.cell(0).strip();
    }

    /** Gives the name of each strip's layout, with its row. */
    void forEachStrip(BiConsumer<String, Row> action) {
        String layout = FIRST_LAYOUT;
        for (Row row : table.openBelow(styleRow)) {
            if (!isComment(row)) {
                layout = row.cell(0).isBlank() ? layout : row.cell(0).strip();
                action.accept(layout, row);
            }
        }
    }

    private static boolean isComment(Row row) {
        return row.cell(0).startsWith("//");
    }
}
