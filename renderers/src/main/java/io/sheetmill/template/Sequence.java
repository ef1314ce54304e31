package io.sheetmill.template;

import io.sheetmill.problem.ProblemException;
import io.sheetmill.problem.Problems;
import java.util.ArrayList;
import java.util.List;

/** Parts drawn in order, some of which vary. */
final class Sequence implements Part {
    private final List<Part> parts;

    private Sequence(List<Part> parts) {
        this.parts = parts;
    }

    /** Joins each run of fixed parts into one shared fragment, however many elements it has. */
    static Part of(List<Part> parts) {
        if (parts.stream().allMatch(Fixed.class::isInstance)) {
            return new Fixed(Drawn.together(
                    parts.stream().map(part -> ((Fixed) part).drawn()).toList()));
        }
        List<Part> joined = new ArrayList<>();
        List<Drawn> run = new ArrayList<>();
        for (Part part : parts) {
            if (part instanceof Fixed fixed && !fixed.drawn().node().blendsWithBackdrop()) {
                run.add(fixed.drawn());
            } else {
                flush(run, joined);
                joined.add(Part.shared(part));
            }
        }
        flush(run, joined);
        return joined.size() == 1 ? joined.get(0) : new Sequence(joined);
    }

    private static void flush(List<Drawn> run, List<Part> joined) {
        Drawn all = Drawn.together(run);
        if (!all.isBlank() || !all.geometry().isNone()) {
            joined.add(Part.shared(new Fixed(all)));
        }
        run.clear();
    }

    @Override
    public Drawn draw(Edits edits, Problems problems) {
        List<Drawn> all = new ArrayList<>(parts.size());
        for (Part part : parts) {
            try {
                all.add(part.draw(edits, problems));
            } catch (ProblemException failure) {
                problems.fail(failure);
            }
        }
        return Drawn.together(all);
    }

    @Override
    public int weight() {
        return (int) Math.min(
                Integer.MAX_VALUE / 2, parts.stream().mapToLong(Part::weight).sum());
    }
}
