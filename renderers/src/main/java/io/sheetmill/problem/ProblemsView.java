package io.sheetmill.problem;

/** Passes problems on to {@code target}, at {@code place} if they have none. */
record ProblemsView(Problems target, Origin place, boolean forgives) implements Problems {
    @Override
    public void report(Problem problem) {
        target.report(problem.orAt(place));
    }

    @Override
    public void fail(ProblemException failure) {
        if (forgives) {
            report(failure.problem());
        } else {
            target.fail(failure.orAt(place));
        }
    }
}
