package io.sheetmill.format.merge;

import io.sheetmill.format.binding.BoundHeader;
import io.sheetmill.format.binding.ColumnBinder;
import io.sheetmill.item.Break;
import io.sheetmill.item.Copies;
import io.sheetmill.item.Deck;
import io.sheetmill.item.Item;
import io.sheetmill.item.ItemReader;
import io.sheetmill.item.SheetTemplate;
import io.sheetmill.problem.Problems;
import io.sheetmill.table.Row;
import io.sheetmill.table.Rows;
import io.sheetmill.table.Table;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * The items of a {@code merge} table: one for each row below {@code headerRow} that is not empty.
 *
 * @param probe the header, bound for questions that make no items
 */
record MergeDeck(Table table, Row headerRow, ColumnBinder binder, BoundHeader probe) implements Deck {
    /** The columns that give the copies if they match nothing, in order of preference. */
    static final List<String> COUNT_HEADERS = List.of("Qty", "Copies", "Count");

    private static final int UNCOUNTED = -1;

    @Override
    public String format() {
        return MergeFormat.NAME;
    }

    @Override
    public ItemReader open(Problems problems) {
        BoundHeader header = binder.overPage(headerRow, problems);
        int count = claimCount(header);
        header.unusedColumns().forEach(problems::report);
        Rows rows = table.openBelow(headerRow);
        return new ItemReader() {
            @Override
            public @Nullable Item next() {
                for (Row row = rows.next(); row != null; row = rows.next()) {
                    Row full = header.withDefaults(row);
                    if (!row.isBlank() && (count == UNCOUNTED || !binder.leavesOut(full.cell(count)))) {
                        return header.item(
                                row, count == UNCOUNTED ? Copies.ONE : binder.copiesIn(full, count), Break.NONE);
                    }
                }
                return null;
            }

            @Override
            public void close() {
                rows.close();
            }
        };
    }

    @Override
    public boolean mayHaveBacks() {
        if (!probe.allowsBacks()) {
            return false;
        }
        try (Rows rows = table.openBelow(headerRow)) {
            for (Row row = rows.next(); row != null; row = rows.next()) {
                if (probe.givesBackTo(row)) {
                    return true;
                }
            }
            return false;
        }
    }

    @Override
    public SheetTemplate stationery() {
        return SheetTemplate.PLAIN;
    }

    private static int claimCount(BoundHeader header) {
        for (String name : COUNT_HEADERS) {
            OptionalInt index = header.claim(name);
            if (index.isPresent()) {
                return index.getAsInt();
            }
        }
        return UNCOUNTED;
    }
}
