package io.sheetmill.cli;

import io.sheetmill.Result.Status;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Cancels a command's job at Ctrl-C or SIGTERM, and keeps the process alive until it has cleaned up. */
final class ShutdownHook {
    /** How long a job that is stuck in one step keeps the process alive. Its temporary files are gone by then. */
    private static final Duration GRACE = Duration.ofSeconds(3);

    private ShutdownHook() {}

    /** Calls {@code run}. If the process is told to end meanwhile, it calls {@code cancel} and lets the call finish, or failing that calls {@code giveUp}. */
    static Status cancelling(Runnable cancel, Runnable giveUp, Supplier<Status> run) {
        CountDownLatch finished = new CountDownLatch(1);
        Thread hook = new Thread(() -> stop(cancel, giveUp, finished), "sheetmill-shutdown");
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

    private static void stop(Runnable cancel, Runnable giveUp, CountDownLatch finished) {
        cancel.run();
        try {
            if (!finished.await(GRACE.toMillis(), TimeUnit.MILLISECONDS)) {
                giveUp.run();
            }
        } catch (InterruptedException impatient) {
            Thread.currentThread().interrupt();
        }
    }
}
