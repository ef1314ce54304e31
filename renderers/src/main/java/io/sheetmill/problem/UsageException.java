package io.sheetmill.problem;

/** Says that a job was asked for wrongly, whatever its files hold. */
public final class UsageException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private final transient Problem problem;

    public UsageException(String message, String hint) {
        this(Problem.error(Origin.NOWHERE, message, hint));
    }

    public UsageException(Problem problem) {
        super(problem.message() + (problem.hint().isEmpty() ? "" : ": " + problem.hint()));
        this.problem = problem;
    }

    public Problem problem() {
        return problem;
    }
}
