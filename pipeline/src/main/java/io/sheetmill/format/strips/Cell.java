package io.sheetmill.format.strips;

import io.sheetmill.problem.Origin;
import io.sheetmill.table.Row;

/** What a row gives to an item, and where it says so. */
record Cell(String text, Origin origin) {
    /** Takes a cell as one line. */
    static Cell of(Row row, int column) {
        String text = row.cell(column).replace("\r\n", " ").replace('\n', ' ').replace('\r', ' ');
        return new Cell(text, row.originOf(column));
    }

    boolean isEmpty() {
        return text.isBlank();
    }
}
