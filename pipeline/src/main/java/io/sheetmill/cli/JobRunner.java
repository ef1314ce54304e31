package io.sheetmill.cli;

import io.sheetmill.Diagnostic;
import io.sheetmill.Event;
import io.sheetmill.Job;
import io.sheetmill.JobFailedException;
import io.sheetmill.Result;
import io.sheetmill.Result.Status;
import io.sheetmill.batch.report.CommandReport;
import io.sheetmill.cli.console.Console;
import io.sheetmill.cli.console.ConsoleText;
import io.sheetmill.cli.console.JobPrinter;
import io.sheetmill.cli.console.JobSummary;
import io.sheetmill.job.FailureMessages;
import io.sheetmill.job.RemoteTables;
import io.sheetmill.job.option.Options;
import io.sheetmill.job.option.Settings;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.UsageException;
import io.sheetmill.sink.Shard;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Runs a command's jobs one after another: it prints what happens, stops them at a signal, and writes the reports however the
 * command ends.
 */
final class JobRunner {
    /** The worst comes last. */
    private static final List<Status> RANKING =
            List.of(Status.DONE, Status.INCOMPLETE, Status.MISCONFIGURED, Status.FAILED, Status.CANCELLED);

    private final Console console;
    private final boolean verbose;
    private final ReportFiles reports = new ReportFiles();
    private final RemoteTables remoteTables = new RemoteTables();
    private Status status = Status.DONE;
    private @Nullable Job current;
    private boolean cancelled;

    private JobRunner(Console console, boolean verbose) {
        this.console = console;
        this.verbose = verbose;
    }

    /** Calls {@code work}, and returns the worst that came of it. */
    static Status of(Console console, boolean verbose, Consumer<JobRunner> work) {
        JobRunner runner = new JobRunner(console, verbose);
        return ShutdownHook.cancelling(runner::cancel, runner::giveUp, () -> {
            runner.attempt(() -> work.accept(runner));
            runner.writeReports();
            return runner.status;
        });
    }

    ReportFiles reports() {
        return reports;
    }

    /** Shows a problem that belongs to no job. */
    void report(Problem problem) {
        ConsoleText.print(problem, console.err());
        reports.add(problem);
    }

    /**
     * Runs a job, which is cancelled from the start if the process has been told to stop.
     *
     * @param name the job's, if it has one
     * @param settings tell how it is to be reported
     * @param jobOf makes the job of those settings
     */
    void run(@Nullable String name, Settings settings, Function<Settings, Job> jobOf, JobSummary summary) {
        boolean quiet = settings.get(Options.QUIET);
        JobPrinter printer = new JobPrinter(
                console,
                name,
                summary,
                quiet ? Diagnostic.Severity.WARNING : Diagnostic.Severity.NOTE,
                verbose || settings.get(Options.VERBOSE));
        String shard = settings.given(Options.SHARD).map(Shard::toString).orElse(null);
        Optional<CommandReport> report = reports.reportOf(settings);
        run(
                jobOf.apply(remoteTables.sharedWith(reports.watching(settings))),
                printer,
                report.map(each -> each.addJob(name, shard)).orElse(event -> {}));
    }

    /** Runs a job that goes into no report. */
    void run(Job job, JobPrinter printer) {
        run(job, printer, event -> {});
    }

    private void run(Job job, JobPrinter printer, Consumer<Event> toReport) {
        begin(job);
        Result result;
        JobFailedException failure = null;
        try {
            result = job.run(printer.andThen(toReport));
        } catch (JobFailedException failed) {
            failure = failed;
            result = failed.result();
            toReport.accept(failed.diagnostic());
        }
        toReport.accept(result);
        printer.finish(result, failure);
        worsen(result.status());
    }

    private void attempt(Runnable step) {
        try {
            step.run();
        } catch (RuntimeException | Error thrown) {
            report(FailureMessages.explain(thrown));
            if (verbose) {
                ConsoleText.printTrace(thrown, console.err());
            }
            worsen(thrown instanceof UsageException ? Status.MISCONFIGURED : Status.FAILED);
        }
    }

    private void worsen(Status other) {
        status = RANKING.get(Math.max(RANKING.indexOf(status), RANKING.indexOf(other)));
    }

    private synchronized void begin(Job job) {
        current = job;
        if (cancelled) {
            job.cancel();
        }
    }

    /** Ends the command for a job that is stuck in one step. */
    private void giveUp() {
        worsen(Status.CANCELLED);
        writeReports();
    }

    /** A failure to write one is listed in those that are still to be written. */
    private synchronized void writeReports() {
        Stream.generate(reports::take)
                .takeWhile(Objects::nonNull)
                .forEach(report -> attempt(() -> report.write(status)));
    }

    private synchronized void cancel() {
        cancelled = true;
        if (current != null) {
            current.cancel();
        }
    }
}
