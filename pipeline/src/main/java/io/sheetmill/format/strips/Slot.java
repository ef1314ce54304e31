package io.sheetmill.format.strips;

import io.sheetmill.problem.Problems;
import io.sheetmill.scene.Node;

/** One of a layout's items: a box that a row's cells fill. Safe for many threads. */
interface Slot {
    /** Returns how many cells it takes: one or two. */
    int cells();

    /** Draws it in pixels. A slot that takes one cell ignores {@code second}. */
    Node draw(Cell first, Cell second, Problems problems);
}
