package io.sheetmill.item;

import io.sheetmill.problem.Problem;
import io.sheetmill.problem.ProblemException;

/** One row makes no item. The rows after it may be sound. */
public final class BadRowException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Problem problem;

    public BadRowException(ProblemException cause) {
        super(cause.getMessage(), cause);
        this.problem = cause.problem();
    }

    public Problem problem() {
        return problem;
    }
}
