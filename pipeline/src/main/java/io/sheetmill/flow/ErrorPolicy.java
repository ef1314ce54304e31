package io.sheetmill.flow;

import io.sheetmill.problem.Problem;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.problem.Problems;
import io.sheetmill.problem.Severity;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What a run does about an item that cannot be made, and about warnings. This is the one place that knows what
 * {@code --strict} means.
 */
public record ErrorPolicy(OnError onError, boolean strict) {
    /** What an item that cannot be made does to the run. */
    public enum OnError {
        HALT,
        /** It is left out. */
        SKIP,
        /** It is reported and keeps its place, so that one run lists all that is wrong. Such a run writes nothing. */
        LIST
    }

    boolean skips() {
        return onError == OnError.SKIP;
    }

    boolean lists() {
        return onError == OnError.LIST;
    }

    /** Tells whether a run that came to its end has failed all the same, given the worst that it has listed. */
    public boolean failsAfter(Severity worst) {
        return lists() && (worst == Severity.ERROR || isRefused(worst));
    }

    /** Tells whether a warning stops the step in which it comes up. */
    public boolean stopsAtWarnings() {
        return !lists() && isRefused(Severity.WARNING);
    }

    /** Runs one step, whose problems go to {@code problems}, and throws the first warning that is refused. */
    public <T> T enforce(Problems problems, Function<Problems, T> step) {
        Guard guard = guard(problems);
        T result = step.apply(guard);
        guard.endStep();
        return result;
    }

    /** Returns what does the same for a series of steps that share their {@link Problems}. */
    public Guard guard(Problems problems) {
        return new Guard(problems, stopsAtWarnings());
    }

    private boolean isRefused(Severity severity) {
        return strict && severity == Severity.WARNING;
    }

    /** Passes problems on, and holds a refused warning back until its step has ended: the step might catch an exception. */
    public static final class Guard implements Problems {
        private final Problems problems;
        private final boolean stopsAtWarnings;
        private @Nullable Problem refused;

        private Guard(Problems problems, boolean stopsAtWarnings) {
            this.problems = problems;
            this.stopsAtWarnings = stopsAtWarnings;
        }

        @Override
        public void report(Problem problem) {
            if (!stopsAtWarnings || problem.severity() != Severity.WARNING) {
                problems.report(problem);
            } else if (refused == null) {
                refused = problem;
            }
        }

        /** Throws the first warning that was refused, as an error. */
        public void endStep() {
            if (refused != null) {
                throw new ProblemException(refused.as(Severity.ERROR), null);
            }
        }
    }
}
