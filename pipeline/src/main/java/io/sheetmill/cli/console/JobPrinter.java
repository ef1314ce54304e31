package io.sheetmill.cli.console;

import io.sheetmill.Diagnostic;
import io.sheetmill.Diagnostic.Severity;
import io.sheetmill.Event;
import io.sheetmill.JobFailedException;
import io.sheetmill.Progress;
import io.sheetmill.Result;
import io.sheetmill.event.EventCounts;
import java.io.PrintStream;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Prints a job's problems and progress as they come, and its summary at the end. */
public final class JobPrinter implements Consumer<Event> {
    private final Console console;
    private final @Nullable String name;
    private final JobSummary jobSummary;
    private final Severity least;
    private final boolean verbose;
    private final RepeatedProblems repeats = new RepeatedProblems();
    private final EventCounts counts = new EventCounts();
    private @Nullable ProgressView view;

    /**
     * Prints no problem milder than {@code least}. Progress and the summary count as notes.
     *
     * @param name the job's, if it has one
     */
    public JobPrinter(Console console, @Nullable String name, JobSummary jobSummary, Severity least, boolean verbose) {
        this.jobSummary = jobSummary;
        this.console = console;
        this.name = name;
        this.least = least;
        this.verbose = verbose;
    }

    @Override
    public void accept(Event event) {
        counts.accept(event);
        if (event instanceof Diagnostic diagnostic) {
            show(diagnostic);
        } else if (event instanceof Progress progress && least == Severity.NOTE) {
            show(progress);
        }
    }

    public void finish(Result result, @Nullable JobFailedException failure) {
        clearProgress();
        PrintStream err = console.err();
        repeats.summary().forEach(line -> err.println(ConsoleText.visible(line)));
        if (failure != null && jobSummary.isWorthPrinting(failure.diagnostic())) {
            ConsoleText.print(failure.diagnostic(), err);
            if (verbose) {
                ConsoleText.printTrace(Objects.requireNonNullElse(failure.getCause(), failure), err);
            }
        }
        String summary = jobSummary.lastLine(name, result, counts, failure != null);
        // Even a quiet run has to say which of its jobs an error belongs to.
        if (!summary.isEmpty() && (least == Severity.NOTE || (name != null && failure != null))) {
            err.println(ConsoleText.visible(summary));
        }
    }

    private void show(Diagnostic diagnostic) {
        if (diagnostic.severity().compareTo(least) >= 0
                && jobSummary.isWorthPrinting(diagnostic)
                && repeats.isNew(diagnostic)) {
            clearProgress();
            ConsoleText.print(diagnostic, console.err());
        }
    }

    private void show(Progress progress) {
        if (view == null) {
            view = console.terminal().getAsBoolean()
                    ? new ProgressBarView(console.err())
                    : new ProgressLog(console.err(), System::nanoTime);
        }
        view.show(progress);
    }

    private void clearProgress() {
        if (view != null) {
            view.clear();
        }
    }
}
