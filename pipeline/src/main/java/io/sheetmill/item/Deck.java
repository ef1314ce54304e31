package io.sheetmill.item;

import io.sheetmill.problem.Problems;

/** A table bound to its template. It holds no items: each pass reads the table again. */
public interface Deck {
    /** Returns the name of the format, as {@code --format} takes it. */
    String format();

    /** Starts at the first item. */
    Items open(Problems problems);

    /** Returns false if no item has a back. It may skim the table, but is far cheaper than a pass over the items. */
    boolean mayHaveBacks();

    Stationery stationery();
}
