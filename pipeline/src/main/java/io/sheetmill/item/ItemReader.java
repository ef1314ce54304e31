package io.sheetmill.item;

import io.sheetmill.table.Row;
import org.jspecify.annotations.Nullable;

/** Turns the rows of one pass over a deck into items. For one thread at a time. */
@FunctionalInterface
public interface ItemReader {
    /**
     * Returns what the next row stands for, or null if that is nothing, as for a blank row or a further header. It never
     * waits for the row after it.
     *
     * @throws BadRowException if the row makes no item; the pass can go on with the next
     * @throws ProblemException if the table cannot be read any further
     */
    @Nullable
    DeckEntry read(Row row);

    /** Reports what could only be judged after the last row. */
    default void finish() {}
}
