package io.sheetmill.format.strips;

import io.sheetmill.table.Row;
import io.sheetmill.table.Table;
import org.jspecify.annotations.Nullable;

/** A table in the {@code strips} format: a row that names the style, then a row for each strip. */
record StripTable(Table table, Row styleRow) {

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

    static boolean isComment(Row row) {
        return row.cell(0).startsWith("//");
    }
}
