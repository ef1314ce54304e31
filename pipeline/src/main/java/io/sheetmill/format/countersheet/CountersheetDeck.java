package io.sheetmill.format.countersheet;

import io.sheetmill.format.binding.ColumnBinder;
import io.sheetmill.item.Deck;
import io.sheetmill.item.Item;
import io.sheetmill.item.ItemReader;
import io.sheetmill.item.SheetTemplate;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.problem.Problems;
import io.sheetmill.table.Row;
import io.sheetmill.table.Table;
import org.jspecify.annotations.Nullable;

/** The items of a {@code countersheet} table, from the header {@code first} on. */
record CountersheetDeck(Table table, Row first, ColumnBinder binder, SheetTemplate stationery) implements Deck {
    @Override
    public String format() {
        return CountersheetFormat.NAME;
    }

    @Override
    public ItemReader open(Problems problems) {
        CountersheetRowReader reader = new CountersheetRowReader(table.openBelow(first), first, binder, problems, true);
        return new ItemReader() {
            @Override
            public @Nullable Item next() {
                for (CountersheetRowReader.Entry entry = reader.next(); entry != null; entry = reader.next()) {
                    try {
                        return entry.header().item(entry.row(), binder.copiesIn(entry.row(), 0), entry.breakAfter());
                    } catch (ProblemException ofTheTemplate) {
                        problems.fail(ofTheTemplate);
                    }
                }
                return null;
            }

            @Override
            public void close() {
                reader.close();
            }
        };
    }

    @Override
    public boolean mayHaveBacks() {
        // The pass over the items reports whatever this one would.
        try (CountersheetRowReader reader =
                new CountersheetRowReader(table.openBelow(first), first, binder, problem -> {}, false)) {
            for (CountersheetRowReader.Entry entry = reader.next(); entry != null; entry = reader.next()) {
                if (entry.header().givesBackTo(entry.row())) {
                    return true;
                }
            }
            return false;
        }
    }
}
