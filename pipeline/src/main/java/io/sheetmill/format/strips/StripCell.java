package io.sheetmill.format.strips;

import io.sheetmill.problem.Origin;
import io.sheetmill.table.Row;

/** The text of a cell in a strip's row, and where it was typed. */
record StripCell(String text, Origin origin) {
    /** Takes a cell as one line. */
    static StripCell of(Row row, int column) {
        String text = row.cell(column).replace("\r\n", " ").replace('\n', ' ').replace('\r', ' ');
        return new StripCell(text, row.originOf(column));
    }

    boolean isEmpty() {
        return text.isBlank();
    }
}
