package io.sheetmill.flow;

import io.sheetmill.problem.Origin;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.problem.Problems;
import io.sheetmill.problem.Severity;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Keeps the account of a flow, in job order. For one thread. */
final class Committer {
    /** Bounds the memory for a row whose many copies all have different problems. */
    private static final int MOST_REMEMBERED = 256;

    private final Problems problems;
    private final boolean strict;
    private final Set<Problem> ofLastItem = new HashSet<>();
    private Origin lastItem = Origin.NOWHERE;
    private int items;
    private int sheets;
    private int skipped;
    private int line;

    Committer(Problems problems, boolean strict) {
        this.problems = problems;
        this.strict = strict;
    }

    void report(Problem problem) {
        report(problem, problems);
    }

    private void report(Problem problem, Problems to) {
        if (strict && problem.severity() == Severity.WARNING) {
            throw new ProblemException(problem.as(Severity.ERROR), null);
        }
        to.report(problem);
    }

    /** Reports what drawing an item has brought up, but for what its other face or an earlier copy already did. */
    void report(Origin item, List<Problem> found) {
        for (Problem problem : found) {
            if (!item.equals(lastItem) || ofLastItem.size() == MOST_REMEMBERED) {
                ofLastItem.clear();
                lastItem = item;
            }
            if (ofLastItem.add(problem)) {
                report(problem, problems.about(item));
            }
        }
    }

    void skip(Problem cause) {
        skipped++;
        problems.report(cause);
    }

    void countCopies(int copies, int reachedLine) {
        items += copies;
        line = reachedLine;
    }

    /** Takes back a copy that already has its number and place. */
    void skipCopy(Problem cause) {
        items--;
        skip(cause);
    }

    void countSheet() {
        sheets++;
    }

    RunCounts tally() {
        return new RunCounts(items, sheets, skipped, line);
    }
}
