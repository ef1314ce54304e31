package io.sheetmill;

import org.jspecify.annotations.Nullable;

/** Says that an error ended a job. */
public final class JobFailedException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Diagnostic diagnostic;
    private final transient Result result;

    /** Makes the exception for a run that {@code diagnostic} ended. */
    public JobFailedException(Diagnostic diagnostic, Result result, @Nullable Throwable cause) {
        super(diagnostic.toString(), cause);
        this.diagnostic = diagnostic;
        this.result = result;
    }

    /** Returns the error. */
    public Diagnostic diagnostic() {
        return diagnostic;
    }

    /** Returns what had been done before it. */
    public Result result() {
        return result;
    }
}
