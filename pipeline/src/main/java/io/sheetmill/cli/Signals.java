package io.sheetmill.cli;

import io.sheetmill.job.Job;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Lets Ctrl-C and SIGTERM end a job cleanly. */
final class Signals {
    /** How long a job that is stuck in one step keeps the process alive. Its temporary files are gone by then. */
    private static final Duration GRACE = Duration.ofSeconds(3);

    private Signals() {}

    /** Calls {@code run}. If the process is told to end meanwhile, it cancels {@code job} and lets the call finish. */
    static ExitStatus cancelling(Job job, Supplier<ExitStatus> run) {
        CountDownLatch finished = new CountDownLatch(1);
        Thread hook = new Thread(() -> cancel(job, finished), "sheetmill-shutdown");
        Runtime.getRuntime().addShutdownHook(hook);
        try {
            return run.get();
        } finally {
            finished.countDown();
            try {
                Runtime.getRuntime().removeShutdownHook(hook);
            } catch (IllegalStateException shuttingDown) {
                // The hook is running, and ends by itself.
            }
        }
    }

    private static void cancel(Job job, CountDownLatch finished) {
        job.cancel();
        try {
            finished.await(GRACE.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException impatient) {
            Thread.currentThread().interrupt();
        }
    }
}
