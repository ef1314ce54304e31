package io.sheetmill.format.strips;

import io.sheetmill.problem.Problems;
import io.sheetmill.scene.Node;

/** A slot of the type {@code text}: one cell, on one line. */
record TextSlot(AlignedBox place, SlotTextFitter fitter) implements StripSlot {

    @Override
    public Node draw(StripCell text, StripCell unused, Problems problems) {
        return fitter.fitted(text, place, problems);
    }
}
