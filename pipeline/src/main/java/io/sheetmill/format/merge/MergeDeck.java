package io.sheetmill.format.merge;

import io.sheetmill.format.binding.BoundHeader;
import io.sheetmill.format.binding.ColumnBinder;
import io.sheetmill.format.binding.PageBinder;
import io.sheetmill.format.binding.UnusedColumnWarnings;
import io.sheetmill.item.Copies;
import io.sheetmill.item.Deck;
import io.sheetmill.item.Item;
import io.sheetmill.item.ItemReader;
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
 * @param count the index of the column that gives the copies, if there is one
 */
record MergeDeck(Table table, Row headerRow, ColumnBinder binder, PageBinder page, BoundHeader probe, int count)
        implements Deck {
    /** The columns that give the copies if they match nothing, in order of preference. */
    static final List<String> COUNT_HEADERS = List.of("Qty", "Copies", "Count", "Quantity");

    private static final int UNCOUNTED = -1;

    @Override
    public String format() {
        return MergeFormat.NAME;
    }

    @Override
    public Rows rows() {
        return table.openBelow(headerRow);
    }

    @Override
    public ItemReader reader(Problems problems) {
        BoundHeader header = page.bind(problems);
        claimCount(header);
        UnusedColumnWarnings warnings = new UnusedColumnWarnings(binder, problems);
        warnings.check(header);
        return new ItemReader() {
            @Override
            public @Nullable Item read(Row row) {
                Row full = header.withDefaults(row);
                if (row.isBlank() || (count != UNCOUNTED && binder.leavesOut(full.cell(count)))) {
                    return null;
                }
                return header.item(row, count == UNCOUNTED ? Copies.ONE : binder.copiesIn(full, count));
            }

            @Override
            public void finish() {
                warnings.finish();
            }
        };
    }

    @Override
    public boolean mayHaveBacks() {
        return probe.allowsBacks() && rows().stream().anyMatch(probe::givesBackTo);
    }

    @Override
    public int copiesIn(Row row) {
        return count == UNCOUNTED || row.isBlank()
                ? Deck.super.copiesIn(row)
                : binder.roughCopiesIn(probe.withDefaults(row), count);
    }

    /** Finds the column that gives the copies, which then no longer counts as unused. */
    static int claimCount(BoundHeader header) {
        for (String name : COUNT_HEADERS) {
            OptionalInt index = header.claim(name);
            if (index.isPresent()) {
                return index.getAsInt();
            }
        }
        return UNCOUNTED;
    }
}
