package io.sheetmill.cli;

import io.sheetmill.Diagnostic;
import io.sheetmill.Event;
import io.sheetmill.Job;
import io.sheetmill.JobFailedException;
import io.sheetmill.Result;
import io.sheetmill.event.Reported;
import io.sheetmill.job.Failure;
import io.sheetmill.job.Options;
import io.sheetmill.job.Settings;
import io.sheetmill.job.UsageException;
import io.sheetmill.problem.Problem;
import io.sheetmill.report.Report;
import io.sheetmill.sink.Shard;
import io.sheetmill.sink.WholeFile;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Sees a command's jobs through: it prints what happens, stops them at a signal, and writes the reports however the
 * command ends.
 */
final class Supervisor {
    /** The worst comes last. */
    private static final List<Result.Status> RANKING = List.of(
            Result.Status.DONE,
            Result.Status.INCOMPLETE,
            Result.Status.INVALID,
            Result.Status.FAILED,
            Result.Status.CANCELLED);

    private final Console console;
    private final boolean verbose;
    private final Map<Path, Report> reports = new LinkedHashMap<>();
    private Result.Status status = Result.Status.DONE;
    private @Nullable Job current;
    private boolean cancelled;

    private Supervisor(Console console, boolean verbose) {
        this.console = console;
        this.verbose = verbose;
    }

    /** Calls {@code work}, and returns the worst that came of it. */
    static ExitStatus of(Console console, boolean verbose, Consumer<Supervisor> work) {
        Supervisor supervisor = new Supervisor(console, verbose);
        return Signals.cancelling(supervisor::cancel, () -> {
            supervisor.attempt(() -> work.accept(supervisor));
            supervisor.reports.forEach((file, report) -> supervisor.attempt(() -> supervisor.write(report, file)));
            return ExitStatus.of(supervisor.status);
        });
    }

    /** Sees to it that any report which {@code settings} ask for is written, even if no job is run. */
    void expectReport(Settings settings) {
        reportOf(settings);
    }

    /** Shows a problem that belongs to no job. */
    void report(Problem problem) {
        Messages.print(problem, console.err());
        reports.values().forEach(report -> report.add(new Reported(problem)));
    }

    /**
     * Runs a job, unless the process has been told to stop.
     *
     * @param name the job's, if it has one
     * @param settings tell how it is to be reported
     */
    void run(@Nullable String name, Job job, Settings settings) {
        boolean quiet = settings.get(Options.QUIET);
        Reporter reporter = new Reporter(
                console,
                name,
                quiet ? Diagnostic.Severity.WARNING : Diagnostic.Severity.NOTE,
                verbose || settings.get(Options.VERBOSE));
        String shard = settings.given(Options.SHARD).map(Shard::toString).orElse(null);
        run(
                job,
                reporter,
                reportOf(settings).map(report -> report.addJob(name, shard)).orElse(event -> {}));
    }

    /** Runs a job that only {@code reporter} hears of. */
    void run(Job job, Reporter reporter) {
        run(job, reporter, event -> {});
    }

    private void run(Job job, Reporter reporter, Consumer<Event> record) {
        if (!begin(job)) {
            worsen(Result.Status.CANCELLED);
            return;
        }
        Result result;
        JobFailedException failure = null;
        try {
            result = job.run(reporter.andThen(record));
        } catch (JobFailedException failed) {
            failure = failed;
            result = failed.result();
            record.accept(failed.diagnostic());
        }
        record.accept(result);
        reporter.finish(result, failure);
        worsen(result.status());
    }

    private Optional<Report> reportOf(Settings settings) {
        return settings.given(Options.REPORT)
                .map(file -> reports.computeIfAbsent(file, key -> new Report(Version.current())));
    }

    private void write(Report report, Path file) {
        try (report) {
            WholeFile.write(file, out -> report.write(status, out));
        }
    }

    private void attempt(Runnable step) {
        try {
            step.run();
        } catch (RuntimeException | Error thrown) {
            report(Failure.of(thrown).problem());
            if (verbose) {
                Messages.printTrace(thrown, console.err());
            }
            worsen(thrown instanceof UsageException ? Result.Status.INVALID : Result.Status.FAILED);
        }
    }

    private void worsen(Result.Status other) {
        status = RANKING.get(Math.max(RANKING.indexOf(status), RANKING.indexOf(other)));
    }

    private synchronized boolean begin(Job job) {
        current = job;
        return !cancelled;
    }

    private synchronized void cancel() {
        cancelled = true;
        if (current != null) {
            current.cancel();
        }
    }
}
