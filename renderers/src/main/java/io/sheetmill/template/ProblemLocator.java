package io.sheetmill.template;

import io.sheetmill.problem.Origin;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.Problems;

/**
 * Gives a place to problems that have none: the table cell that last contributed to what is being drawn, or else the
 * template's element.
 */
final class ProblemLocator implements Problems {
    private final Problems problems;
    private Origin place;

    ProblemLocator(Origin place, Problems problems) {
        this.place = place;
        this.problems = problems;
    }

    void moveTo(Origin cell) {
        place = cell.isKnown() ? cell : place;
    }

    Origin place() {
        return place;
    }

    @Override
    public void report(Problem problem) {
        problems.report(problem.orAt(place));
    }
}
