package io.sheetmill.format.strips;

import io.sheetmill.css.Colours;
import io.sheetmill.problem.Origin;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.problem.Problems;
import io.sheetmill.scene.Colour;
import io.sheetmill.scene.Node;

/** A slot of the type {@code colortext}, which takes two cells: a colour, then a text. */
record ColouredTextSlot(AlignedBox place, SlotTextFitter fitter) implements StripSlot {
    @Override
    public int cells() {
        return 2;
    }

    @Override
    public Node draw(StripCell colour, StripCell text, Problems problems) {
        SlotTextFitter chosen = colour.isEmpty() ? fitter : fitter.in(colourOf(colour.text(), colour.origin()));
        return chosen.fitted(text, place, problems);
    }

    static Colour colourOf(String text, Origin origin) {
        Colour colour = Colours.parse(text.strip());
        if (colour == null) {
            throw new ProblemException(origin, Problem.quote(text) + " is not a colour", Colours.hint(text));
        }
        return colour;
    }
}
