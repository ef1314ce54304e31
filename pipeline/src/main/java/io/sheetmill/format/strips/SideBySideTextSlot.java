package io.sheetmill.format.strips;

import io.sheetmill.problem.Problems;
import io.sheetmill.scene.Box;
import io.sheetmill.scene.Group;
import io.sheetmill.scene.Node;
import java.util.List;

/**
 * A slot of the type {@code doubletext}: a major and a minor text on one line.
 *
 * @param rightAcross how the right text is aligned in what the left one leaves
 * @param leastGap how much smaller the minor's size is than the major's, at least; likewise {@code mostGap}
 */
record SideBySideTextSlot(
        AlignedBox place,
        SlotTextFitter fitter,
        double space,
        double rightAcross,
        boolean leftIsMajor,
        int leastGap,
        int mostGap)
        implements StripSlot {
    private record Sizes(int major, int minor) {}

    @Override
    public int cells() {
        return 2;
    }

    @Override
    public Node draw(StripCell first, StripCell second, Problems problems) {
        if (second.isEmpty()) {
            return fitter.fitted(first, place, problems);
        }
        Sizes sizes = leftIsMajor ? sizesOf(first, second) : sizesOf(second, first);
        SlotTextFitter.Line left = fitter.set(first, leftIsMajor ? sizes.major : sizes.minor, problems);
        SlotTextFitter.Line right = fitter.set(second, leftIsMajor ? sizes.minor : sizes.major, problems);
        Box box = place.box();
        double width = left.width() + space + right.width();
        fitter.checkWidth(first, width, box, problems);

        double start = place.left(width);
        double restStart = start + left.width() + space;
        Box rest = new Box(restStart, box.y(), box.right() - restStart, box.height());
        return Group.of(List.of(left.at(start, place.top(left.height())), right.at(place.in(rest, rightAcross))));
    }

    private Sizes sizesOf(StripCell majorText, StripCell minorText) {
        Box box = place.box();
        int minimum = fitter.minimum();
        double majorMeasure = fitter.measure(majorText.text());
        double minorMeasure = fitter.measure(minorText.text());
        for (int major = Math.max(minimum, SlotTextFitter.largest(majorMeasure, box.width(), box.height()));
                ;
                major--) {
            int minor = SlotTextFitter.largest(minorMeasure, box.width() - space - majorMeasure * major, box.height());
            if (major == minimum || (minor >= minimum && major - minor <= mostGap)) {
                return new Sizes(major, Math.max(minimum, Math.min(minor, major - leastGap)));
            }
        }
    }
}
