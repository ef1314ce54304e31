package io.sheetmill.cli;

import io.sheetmill.job.Event;
import io.sheetmill.job.Job;
import io.sheetmill.job.Result;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.Severity;
import java.io.PrintStream;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Tells the user how a job is going, and how it ended. */
final class Reporter implements Consumer<Event> {
    private final Console console;
    private final Severity least;
    private final boolean quiet;
    private final boolean verbose;
    private final Repeats repeats = new Repeats();
    private @Nullable ProgressView progress;
    private long warnings;

    Reporter(Console console, boolean quiet, boolean verbose) {
        this(console, quiet ? Severity.WARNING : Severity.NOTE, verbose);
    }

    /** Prints no problem milder than {@code least}. Progress and the summary count as notes. */
    Reporter(Console console, Severity least, boolean verbose) {
        this.console = console;
        this.least = least;
        this.quiet = least != Severity.NOTE;
        this.verbose = verbose;
    }

    /** Runs {@code job} to its end, or until the process is told to stop. */
    ExitStatus run(Job job) {
        return Signals.cancelling(job, () -> {
            Result result = job.run(this);
            finish(result);
            return ExitStatus.of(result.status());
        });
    }

    @Override
    public void accept(Event event) {
        if (event instanceof Event.Reported reported) {
            report(reported.problem());
        } else if (event instanceof Event.Progressed progressed && !quiet) {
            if (progress == null) {
                progress = console.terminal().getAsBoolean()
                        ? new ProgressLine(console.err())
                        : new ProgressLog(console.err(), System::nanoTime);
            }
            progress.show(progressed);
        }
    }

    void finish(Result result) {
        clearProgress();
        PrintStream err = console.err();
        repeats.summary().forEach(line -> err.println(Messages.visible(line)));
        if (result.failure() != null) {
            Messages.print(result.failure(), verbose, err);
        }
        String summary = Summary.of(result, warnings);
        if (!quiet && !summary.isEmpty()) {
            err.println(summary);
        }
    }

    private void report(Problem problem) {
        if (problem.severity() == Severity.WARNING) {
            warnings++;
        }
        if (problem.severity().compareTo(least) >= 0 && repeats.isNew(problem)) {
            clearProgress();
            Messages.print(problem, console.err());
        }
    }

    private void clearProgress() {
        if (progress != null) {
            progress.clear();
        }
    }
}
