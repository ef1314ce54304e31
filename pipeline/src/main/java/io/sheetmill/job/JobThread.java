package io.sheetmill.job;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;

/** Lends a thread to one run: the caller's for {@code run()}, and a new one for {@code events()}. */
final class JobThread implements Executor {
    private final BlockingQueue<Runnable> tasks = new LinkedBlockingQueue<>();
    private boolean released;

    @Override
    public void execute(Runnable task) {
        tasks.add(task);
    }

    /** Lets {@link #work} return, after the tasks that it has been given so far. */
    void release() {
        execute(() -> released = true);
    }

    /** Runs the tasks on this thread until it is released. An interrupt cancels {@code run}, and is kept for the caller. */
    void work(JobRun run) {
        Thread lent = Thread.currentThread();
        Thread.UncaughtExceptionHandler own = lent.getUncaughtExceptionHandler();
        // Reactor hands this an Error that it meets, such as that for want of memory, and the stream would never end.
        lent.setUncaughtExceptionHandler((thread, cause) -> {
            run.fail(cause);

            release();
        });
        boolean interrupted = false;
        while (!released) {
            try {
                tasks.take().run();
            } catch (InterruptedException request) {
                interrupted = true;
                run.cancel();
            }
        }
        lent.setUncaughtExceptionHandler(own);
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
