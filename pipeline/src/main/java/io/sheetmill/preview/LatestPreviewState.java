package io.sheetmill.preview;

import io.sheetmill.problem.Problem;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Holds the latest {@link PreviewState}, and lets requests wait for the next. Safe for many threads. */
final class LatestPreviewState {
    /** Starting from the clock lets a page that outlives its server notice the next one. */
    private PreviewState state = new PreviewState(System.currentTimeMillis(), null, null, null);

    synchronized PreviewState now() {
        return state;
    }

    /** Returns the first state that is not {@code seen}, or after {@code timeout} that one again. */
    synchronized PreviewState after(long seen, Duration timeout) throws InterruptedException {
        long end = System.nanoTime() + timeout.toNanos();
        while (state.revision() == seen && end - System.nanoTime() > 0) {
            TimeUnit.NANOSECONDS.timedWait(this, end - System.nanoTime());
        }
        return state;
    }

    synchronized void show(LoadedJob job) {
        advance(job, null, null);
    }

    /** Adds what the check of {@code job} has found, unless a later reading has taken its place. */
    @SuppressWarnings("ReferenceEquality") // Two readings of the same files are different jobs.
    synchronized void addProblems(LoadedJob job, ProblemGroups problems) {
        if (state.job() == job) {
            advance(job, problems, state.failure());
        }
    }

    synchronized void showFailure(Problem failure) {
        advance(state.job(), state.problems(), failure);
    }

    private void advance(@Nullable LoadedJob job, @Nullable ProblemGroups problems, @Nullable Problem failure) {
        state = new PreviewState(state.revision() + 1, job, problems, failure);
        notifyAll();
    }
}
