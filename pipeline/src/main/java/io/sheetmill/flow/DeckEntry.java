package io.sheetmill.flow;

import io.sheetmill.item.Item;
import io.sheetmill.problem.Problem;
import org.jspecify.annotations.Nullable;

/** What reading a deck yields, in the order of its table. */
sealed interface DeckEntry {
    /** An item, with the faces that all of its copies share unless they show their number. */
    record Found(Item item, LazyFace front, @Nullable LazyFace back) implements DeckEntry {}

    /** A problem that stops nothing. */
    record Remark(Problem problem) implements DeckEntry {}

    /** A row that is left out. */
    record Skipped(Problem cause) implements DeckEntry {}

    /** The end of the pass, before the end of the table. */
    record Failed(Throwable failure) implements DeckEntry {}
}
