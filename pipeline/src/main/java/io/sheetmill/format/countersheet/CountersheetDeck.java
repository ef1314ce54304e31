package io.sheetmill.format.countersheet;

import io.sheetmill.format.binding.BoundHeader;
import io.sheetmill.format.binding.ColumnBinder;
import io.sheetmill.format.binding.UnusedColumnWarnings;
import io.sheetmill.item.Deck;
import io.sheetmill.item.ItemReader;
import io.sheetmill.item.SheetTemplate;
import io.sheetmill.problem.Problems;
import io.sheetmill.table.Row;
import io.sheetmill.table.Rows;
import io.sheetmill.table.Table;

/** The items of a {@code countersheet} table, from the header {@code first} on. */
record CountersheetDeck(Table table, Row first, ColumnBinder binder, SheetTemplate sheetTemplate) implements Deck {
    @Override
    public String format() {
        return CountersheetFormat.NAME;
    }

    @Override
    public Rows rows() {
        return table.openBelow(first);
    }

    @Override
    public ItemReader reader(Problems problems) {
        return new CountersheetRowReader(first, binder, problems, new UnusedColumnWarnings(binder, problems));
    }

    @Override
    public boolean mayHaveBacks() {
        // The pass over the items reports whatever this one would.
        CountersheetRowReader reader = new CountersheetRowReader(first, binder, problem -> {}, null);
        return table.mayHold("back")
                && rows().stream().anyMatch(row -> {
                    BoundHeader header = reader.headerOf(row);
                    return header != null && header.givesBackTo(row);
                });
    }

    @Override
    public int copiesIn(Row row) {
        return binder.roughCopiesIn(row, 0);
    }
}
