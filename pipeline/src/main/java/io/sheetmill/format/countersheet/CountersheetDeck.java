package io.sheetmill.format.countersheet;

import io.sheetmill.format.binding.Binder;
import io.sheetmill.item.Deck;
import io.sheetmill.item.Item;
import io.sheetmill.item.ItemReader;
import io.sheetmill.item.SheetTemplate;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.problem.Problems;
import io.sheetmill.table.Row;
import io.sheetmill.table.Table;
import org.jspecify.annotations.Nullable;

/** The items of a table of blocks, from the header {@code first} on. */
record CountersheetDeck(Table table, Row first, Binder binder, SheetTemplate stationery) implements Deck {
    @Override
    public String format() {
        return Countersheet.NAME;
    }

    @Override
    public ItemReader open(Problems problems) {
        Blocks blocks = new Blocks(table.openBelow(first), first, binder, problems, true);
        return new ItemReader() {
            @Override
            public @Nullable Item next() {
                for (Blocks.Entry entry = blocks.next(); entry != null; entry = blocks.next()) {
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
                blocks.close();
            }
        };
    }

    @Override
    public boolean mayHaveBacks() {
        // The pass over the items reports whatever this one would.
        try (Blocks blocks = new Blocks(table.openBelow(first), first, binder, problem -> {}, false)) {
            for (Blocks.Entry entry = blocks.next(); entry != null; entry = blocks.next()) {
                if (entry.header().givesBackTo(entry.row())) {
                    return true;
                }
            }
            return false;
        }
    }
}
