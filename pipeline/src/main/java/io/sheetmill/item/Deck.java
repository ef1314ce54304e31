package io.sheetmill.item;

import io.sheetmill.problem.Problems;
import java.util.List;

/** A table bound to its template. It holds no items: each pass reads the table again. */
public interface Deck {
    /** Returns the name of the format, as {@code --format} takes it. */
    String format();

    /** Starts at the first item. */
    ItemReader open(Problems problems);

    /** Returns false if no item has a back. It may skim the table, but is far cheaper than a pass over the items. */
    boolean mayHaveBacks();

    SheetTemplate stationery();

    /** Returns the links to style sheets, such as those of web fonts, that an SVG output imports. None is fetched. */
    default List<String> styleSheets() {
        return List.of();
    }
}
