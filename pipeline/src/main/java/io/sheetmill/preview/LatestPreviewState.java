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

    /** Returns the first state that is not {@code seen}, or after {@code patience} that one again. */
    synchronized PreviewState after(long seen, Duration patience) throws InterruptedException {
        long end = System.nanoTime() + patience.toNanos();
        while (state.revision() == seen && end - System.nanoTime() > 0) {
            TimeUnit.NANOSECONDS.timedWait(this, end - System.nanoTime());
        }
        return state;
    }

    synchronized void show(LoadedJob edition) {
        post(edition, null, null);
    }

    /** Adds the findings of {@code edition}, unless a later one has taken its place. */
    @SuppressWarnings("ReferenceEquality") // Two readings of the same files are different editions.
    synchronized void show(LoadedJob edition, ProblemGroups findings) {
        if (state.edition() == edition) {
            post(edition, findings, state.failure());
        }
    }

    synchronized void show(Problem failure) {
        post(state.edition(), state.findings(), failure);
    }

    private void post(@Nullable LoadedJob edition, @Nullable ProblemGroups findings, @Nullable Problem failure) {
        state = new PreviewState(state.revision() + 1, edition, findings, failure);
        notifyAll();
    }
}
