package io.sheetmill.cli.console;

import io.sheetmill.Progress;
import java.io.PrintStream;
import java.time.Duration;
import java.util.function.LongSupplier;

/** Shows progress as a plain line every few seconds. */
final class ProgressLog implements ProgressView {
    private static final long EVERY = Duration.ofSeconds(5).toNanos();

    private final PrintStream err;
    private final LongSupplier nanoTime;
    private long last;

    ProgressLog(PrintStream err, LongSupplier nanoTime) {
        this.err = err;
        this.nanoTime = nanoTime;
        this.last = nanoTime.getAsLong();
    }

    @Override
    public void show(Progress progress) {
        long now = nanoTime.getAsLong();
        if (now - last >= EVERY) {
            last = now;
            // While rows are still arriving, there is no telling how many will follow.
            int percent = progress.percent();
            err.println((percent == 0 ? "" : percent + "%: ") + RunSummary.made(progress.items(), progress.sheets()));
        }
    }
}
