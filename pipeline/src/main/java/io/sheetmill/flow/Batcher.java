package io.sheetmill.flow;

import io.sheetmill.item.Item;
import io.sheetmill.sink.ItemSink;
import java.util.function.Predicate;

/**
 * Decides how much is handed from one thread to the next at a time, since waking a thread costs as much as reading
 * several rows. While a table is still arriving, nothing that could be written waits for a later row. It serves one pass.
 */
final class Batcher {
    private static final int MOST_ROWS = 32;
    private static final int MOST_TASKS = 1024;

    /** Enough to be worth a worker's while, where a sheet holds fewer. */
    private static final int ENOUGH_COPIES = 64;

    /** Bounds the memory of a batch, since a cell may hold a whole picture. */
    private static final int MOST_CHARACTERS = 1 << 14;

    /** A batch has several sheets only once it is this small a part of the job, so that no core idles long at the end. */
    private static final int LEAST_BATCHES = 64;

    private final boolean hasAllRows;
    private final int mostRows;
    private int size;
    private long characters;
    private int sheets;
    private int sheetsBefore;

    Batcher(Plan plan) {
        this.hasAllRows = plan.table().hasArrived();
        // Where bad items are skipped, a batch of rows holds their scenes too.
        this.mostRows = plan.errors().skips() ? MOST_ROWS / 2 : MOST_ROWS;
    }

    boolean endsBatch(RowItem row) {
        characters += row.entry() instanceof Item item ? item.fields().characters() : 0;
        return endIf(!hasAllRows || ++size == mostRows || characters >= MOST_CHARACTERS);
    }

    /** Returns what ends a batch of tasks: an item that is costly to encode, or else a sheet. */
    Predicate<Task> endsBatchIn(Pass pass) {
        boolean endsAtItems = pass.itemSinks().stream().anyMatch(ItemSink::isCostly);
        boolean endsAtSheets = !pass.sheetSinks().isEmpty();
        return task -> {
            boolean isDue = task instanceof Notice.Skipped || task instanceof Notice.Failed;
            if (task instanceof Task.OfCopy copy && copy.looksNew()) {
                characters += copy.copy().item().fields().characters();
                isDue = endsAtItems || (!endsAtSheets && characters >= MOST_CHARACTERS);
            } else if (task instanceof Task.OfSheet && endsAtSheets) {
                sheets++;
                isDue = !hasAllRows
                        || size >= ENOUGH_COPIES
                        || characters >= MOST_CHARACTERS
                        || (sheets - sheetsBefore) * LEAST_BATCHES > sheets;
            }
            return endIf(++size == MOST_TASKS || isDue);
        };
    }

    private boolean endIf(boolean ends) {
        if (ends) {
            size = 0;
            characters = 0;
            sheetsBefore = sheets;
        }
        return ends;
    }
}
