package io.sheetmill.format.strips;

import io.sheetmill.problem.Problems;
import io.sheetmill.scene.Box;
import io.sheetmill.scene.Group;
import io.sheetmill.scene.Node;
import java.util.List;

/** The type {@code doubletext_nl}: a text in each half of a box. */
record TwoLines(Place upper, Place lower, Lettering lettering) implements Slot {
    static TwoLines in(Place whole, double space, double lowerAcross, Lettering lettering) {
        Box box = whole.box();
        Box half = new Box(box.x(), box.y(), box.width(), (box.height() - space) / 2);
        Place lower = whole.in(half.moved(0, half.height() + space)).aligned(lowerAcross);
        return new TwoLines(whole.in(half), lower, lettering);
    }

    @Override
    public int cells() {
        return 2;
    }

    @Override
    public Node draw(Cell first, Cell second, Problems problems) {
        return Group.of(List.of(lettering.fitted(first, upper, problems), lettering.fitted(second, lower, problems)));
    }
}
