package io.sheetmill.job;

import io.sheetmill.JobFailedException;
import io.sheetmill.event.Reported;
import io.sheetmill.problem.Origin;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.ProblemException;

/** What ended a job, as the user should read it and as it was thrown. */
public record Failure(Problem problem, Throwable cause) {
    /** Explains anything that was thrown. */
    public static Failure of(Throwable cause) {
        return new Failure(explain(cause), cause);
    }

    private static Problem explain(Throwable cause) {
        if (cause instanceof ProblemException known) {
            return known.problem();
        } else if (cause instanceof UsageException misuse) {
            return misuse.problem();
        } else if (cause instanceof JobFailedException failed && failed.diagnostic() instanceof Reported reported) {
            return reported.problem();
        } else if (cause instanceof OutOfMemoryError) {
            return Problem.error(
                    Origin.NOWHERE,
                    "out of memory, with a heap of " + (Runtime.getRuntime().maxMemory() >> 20) + " MB",
                    "give Java more, as in JAVA_OPTS=-Xmx2g, or use fewer --threads or a lower --dpi");
        }
        return Problem.error(
                Origin.NOWHERE,
                "sheetmill has a fault: " + cause,
                "please report it, with the files and what --verbose prints");
    }
}
