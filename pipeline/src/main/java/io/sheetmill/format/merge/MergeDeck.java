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
import org.jspecify.annotations.Nullable;

/**
 * The items of a {@code merge} table: one for each row below {@code headerRow} that is not empty.
 *
 * @param probe the header, bound for questions that make no items
 * @param count the index of the column that gives the copies, if there is one
 */
record MergeDeck(Table table, Row headerRow, ColumnBinder binder, PageBinder page, BoundHeader probe, int count)
        implements Deck {
    static final int UNCOUNTED = -1;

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
        header.claim(count);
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
}
