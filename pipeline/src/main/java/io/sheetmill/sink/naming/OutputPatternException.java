package io.sheetmill.sink.naming;

import io.sheetmill.problem.Origin;
import io.sheetmill.problem.Problem;

/** Says that an output, as the user wrote it, makes no sense whatever the data: wrong usage. */
public final class OutputPatternException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private final transient Problem problem;

    OutputPatternException(String output, String cause, String hint) {
        this(Problem.error(Origin.NOWHERE, "output " + Problem.quote(output) + " " + cause, hint));
    }

    private OutputPatternException(Problem problem) {
        super(problem.message());
        this.problem = problem;
    }

    public Problem problem() {
        return problem;
    }
}
