package io.sheetmill.template;

import io.sheetmill.problem.ProblemException;
import io.sheetmill.problem.Problems;
import io.sheetmill.template.paint.DrawnElement;
import java.util.ArrayList;
import java.util.List;

/** Template parts that are drawn in order, at least one of which differs from row to row. */
record PartSequence(List<TemplatePart> parts) implements TemplatePart {

    /** Joins each run of fixed parts into one shared node, however many elements it has. */
    static TemplatePart of(List<TemplatePart> parts) {
        if (parts.stream().allMatch(Fixed.class::isInstance)) {
            return new Fixed(DrawnElement.together(
                    parts.stream().map(part -> ((Fixed) part).drawn()).toList()));
        }
        List<TemplatePart> joined = new ArrayList<>();
        List<DrawnElement> run = new ArrayList<>();
        for (TemplatePart part : parts) {
            if (part instanceof Fixed fixed && !fixed.drawn().node().blendsWithBackdrop()) {
                run.add(fixed.drawn());
            } else {
                flush(run, joined);
                joined.add(TemplatePart.shared(part));
            }
        }
        flush(run, joined);
        return joined.size() == 1 ? joined.get(0) : new PartSequence(joined);
    }

    private static void flush(List<DrawnElement> run, List<TemplatePart> joined) {
        DrawnElement all = DrawnElement.together(run);
        if (!all.isBlank() || !all.geometry().isNone()) {
            joined.add(TemplatePart.shared(new Fixed(all)));
        }
        run.clear();
    }

    @Override
    public DrawnElement draw(Edits edits, Problems problems) {
        List<DrawnElement> all = new ArrayList<>(parts.size());
        for (TemplatePart part : parts) {
            try {
                all.add(part.draw(edits, problems));
            } catch (ProblemException failure) {
                problems.fail(failure);
            }
        }
        return DrawnElement.together(all);
    }

    @Override
    public int weight() {
        return (int) Math.min(
                Integer.MAX_VALUE / 2,
                parts.stream().mapToLong(TemplatePart::weight).sum());
    }
}
