package io.sheetmill.format;

import io.sheetmill.table.Row;
import io.sheetmill.table.Table;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The first rows of a table that are not blank. Of a table that is still arriving, it reads only those that are asked for. */
final class FirstRows {
    private static final int MOST_ROWS = 100;
    private static final int MOST_CHARACTERS = 1 << 20;

    private final Iterator<Row> unread;
    private final List<Row> rows = new ArrayList<>();
    private long characters;

    FirstRows(Table table) {
        this.unread = table.open().stream().filter(row -> !row.isBlank()).iterator();
        if (table.hasArrived()) {
            // A fault near the start then stops the job before it has written anything.
            has(MOST_ROWS);
        }
    }

    /** Tells whether there is a row at {@code index}, from 0. */
    boolean has(int index) {
        while (rows.size() <= Math.min(index, MOST_ROWS - 1) && characters <= MOST_CHARACTERS && unread.hasNext()) {
            Row row = unread.next();
            rows.add(row);
            characters += row.cells().stream().mapToLong(String::length).sum();
        }
        return index < rows.size();
    }

    /** Returns a row that it {@linkplain #has has}. */
    Row get(int index) {
        return rows.get(index);
    }

    Stream<Row> below(int index) {
        return IntStream.iterate(index + 1, this::has, next -> next + 1).mapToObj(this::get);
    }
}
