package io.sheetmill.cli.console;

import io.sheetmill.Progress;
import java.io.PrintStream;
import java.time.Duration;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarConsumer;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** Shows progress as a bar that redraws itself on one line of a terminal. */
final class ProgressBarView implements ProgressView {
    /** Fits the narrowest usual terminal, whose real width would take a native library to ask for. */
    private static final int WIDTH = 79;

    private static final int REDRAW_MILLIS = 200;

    private final PrintStream err;
    private @Nullable ProgressBar bar;
    private Line line = new Line();

    ProgressBarView(PrintStream err) {
        this.err = err;
    }

    @Override
    public void show(Progress progress) {
        int percent = progress.percent();
        if (bar == null) {
            bar = new ProgressBarBuilder()
                    .setInitialMax(100)
                    .startsFrom(percent, Duration.ZERO)
                    .setStyle(ProgressBarStyle.ASCII)
                    .setUpdateIntervalMillis(REDRAW_MILLIS)
                    .continuousUpdate()
                    .setConsumer(line)
                    .build();
        }
        bar.stepTo(percent).setExtraMessage(ConsoleText.count(progress.items(), "item"));
    }

    @Override
    public void clear() {
        if (bar != null) {
            // The library closes the line later, on its own thread, by when a message may stand there.
            line.close();
            bar.close();
            line = new Line();
            bar = null;
        }
    }

    /** Takes the bar's text on the library's own thread, and none once it has been wiped. */
    private final class Line implements ProgressBarConsumer {
        private boolean wiped;

        @Override
        public int getMaxRenderedLength() {
            return WIDTH;
        }

        @Override
        public synchronized void accept(String text) {
            if (!wiped) {
                err.print("\r" + text);
                err.flush();
            }
        }

        @Override
        public synchronized void close() {
            accept(" ".repeat(WIDTH) + "\r");
            wiped = true;
        }
    }
}
