package io.sheetmill.format.strips;

import io.sheetmill.format.input.FormatInputs;
import io.sheetmill.problem.Problems;
import io.sheetmill.scene.Node;

/** A slot of the type {@code colortext}, which takes two cells: a colour, then a text. */
record ColouredTextSlot(AlignedBox place, SlotTextFitter fitter) implements StripSlot {
    @Override
    public int cells() {
        return 2;
    }

    @Override
    public Node draw(StripCell colour, StripCell text, Problems problems) {
        SlotTextFitter chosen =
                colour.isEmpty() ? fitter : fitter.in(FormatInputs.colour(colour.text(), colour.origin()));
        return chosen.fitted(text, place, problems);
    }
}
