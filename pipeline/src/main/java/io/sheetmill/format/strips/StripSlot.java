package io.sheetmill.format.strips;

import io.sheetmill.problem.Problems;
import io.sheetmill.scene.Node;

/** A box in a strip that one or two cells of a row fill; a style file calls it an item. Safe for many threads. */
interface StripSlot {
    /** Returns how many cells it takes: one or two. */
    default int cells() {
        return 1;
    }

    /** Draws it in pixels. A slot that takes one cell ignores {@code second}. */
    Node draw(StripCell first, StripCell second, Problems problems);
}
