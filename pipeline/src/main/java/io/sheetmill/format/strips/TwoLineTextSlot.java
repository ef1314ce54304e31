package io.sheetmill.format.strips;

import io.sheetmill.problem.Problems;
import io.sheetmill.scene.Box;
import io.sheetmill.scene.Group;
import io.sheetmill.scene.Node;
import java.util.List;

/** A slot of the type {@code doubletext_nl}: one text in the upper half of its box, and one in the lower. */
record TwoLineTextSlot(AlignedBox upper, AlignedBox lower, SlotTextFitter fitter) implements StripSlot {
    static TwoLineTextSlot in(AlignedBox whole, double space, double lowerAcross, SlotTextFitter fitter) {
        Box box = whole.box();
        Box half = new Box(box.x(), box.y(), box.width(), (box.height() - space) / 2);
        AlignedBox lower = whole.in(half.moved(0, half.height() + space), lowerAcross);
        return new TwoLineTextSlot(whole.in(half, whole.across()), lower, fitter);
    }

    @Override
    public int cells() {
        return 2;
    }

    @Override
    public Node draw(StripCell first, StripCell second, Problems problems) {
        return Group.of(List.of(fitter.fitted(first, upper, problems), fitter.fitted(second, lower, problems)));
    }
}
