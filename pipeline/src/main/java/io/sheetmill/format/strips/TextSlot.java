package io.sheetmill.format.strips;

import io.sheetmill.problem.Problems;
import io.sheetmill.scene.Node;

/** The type {@code text}. */
record TextSlot(Place place, Lettering lettering) implements Slot {
    @Override
    public int cells() {
        return 1;
    }

    @Override
    public Node draw(Cell text, Cell unused, Problems problems) {
        return lettering.fitted(text, place, problems);
    }
}
