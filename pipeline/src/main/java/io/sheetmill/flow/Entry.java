package io.sheetmill.flow;

import io.sheetmill.item.Item;
import io.sheetmill.problem.Problem;
import org.jspecify.annotations.Nullable;

/** What reading a deck yields, in the order of its table. */
sealed interface Entry {
    /** An item, with the faces that all of its copies share unless they show their number. */
    record Found(Item item, Composition front, @Nullable Composition back) implements Entry {}

    /** A problem that stops nothing. */
    record Remark(Problem problem) implements Entry {}

    /** A row that is left out. */
    record Skipped(Problem cause) implements Entry {}

    /** The end of the pass, before the end of the table. */
    record Failed(Throwable failure) implements Entry {}
}
