package io.sheetmill.cli;

import static java.util.Objects.requireNonNull;

import io.sheetmill.Diagnostic;
import io.sheetmill.Event;
import io.sheetmill.Job;
import io.sheetmill.JobFailedException;
import io.sheetmill.Result;
import io.sheetmill.batch.report.Report;
import io.sheetmill.cli.console.Console;
import io.sheetmill.cli.console.JobPrinter;
import io.sheetmill.cli.console.JobSummary;
import io.sheetmill.cli.console.Messages;
import io.sheetmill.event.DiagnosticEvent;
import io.sheetmill.job.FailureMessages;
import io.sheetmill.job.option.Options;
import io.sheetmill.job.option.Settings;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.UsageException;
import io.sheetmill.sink.Shard;
import io.sheetmill.sink.staging.AtomicFile;
import io.sheetmill.sink.staging.InputFiles;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Sees a command's jobs through: it prints what happens, stops them at a signal, and writes the reports however the
 * command ends.
 */
final class JobRunner {
    /** The worst comes last. */
    private static final List<Result.Status> RANKING = List.of(
            Result.Status.DONE,
            Result.Status.INCOMPLETE,
            Result.Status.MISCONFIGURED,
            Result.Status.FAILED,
            Result.Status.CANCELLED);

    private final Console console;
    private final boolean verbose;
    private final Map<Path, Report> reports = new LinkedHashMap<>();
    private Result.Status status = Result.Status.DONE;
    private @Nullable Job current;
    private boolean cancelled;

    private JobRunner(Console console, boolean verbose) {
        this.console = console;
        this.verbose = verbose;
    }

    /** Calls {@code work}, and returns the worst that came of it. */
    static ExitStatus of(Console console, boolean verbose, Consumer<JobRunner> work) {
        JobRunner supervisor = new JobRunner(console, verbose);
        return ShutdownHook.cancelling(supervisor::cancel, supervisor::giveUp, () -> {
            supervisor.attempt(() -> work.accept(supervisor));
            supervisor.writeReports();
            return ExitStatus.of(supervisor.status);
        });
    }

    /** Sees to it that any report which {@code settings} ask for is written, even if no job is run. */
    void expectReport(Settings settings) {
        reportOf(settings);
    }

    /** Refuses a report that would replace one of the files that {@code settings} name as inputs, or any other. */
    void protect(Settings settings, Path... others) {
        List<File> inputs = new ArrayList<>(Stream.of(others).map(Path::toFile).toList());
        settings.given(Options.DATA).map(File::new).ifPresent(inputs::add);
        settings.given(Options.TEMPLATE).map(Path::toFile).ifPresent(inputs::add);
        InputFiles read = new InputFiles();
        inputs.stream().filter(File::isFile).map(File::toPath).forEach(read);
        for (Path report : List.copyOf(reports.keySet())) {
            if (read.contains(report)) {
                reports.remove(report);
                throw new UsageException(
                        "the report would replace " + Problem.quote(report) + ", which the job reads",
                        "give it another name, such as report.json");
            }
        }
    }

    /** Shows a problem that belongs to no job. */
    void report(Problem problem) {
        Messages.print(problem, console.err());
        reports.values().forEach(report -> report.add(new DiagnosticEvent(problem)));
    }

    /**
     * Runs a job, which is cancelled from the start if the process has been told to stop.
     *
     * @param name the job's, if it has one
     * @param settings tell how it is to be reported
     */
    void run(@Nullable String name, Job job, Settings settings, JobSummary narration) {
        boolean quiet = settings.get(Options.QUIET);
        JobPrinter reporter = new JobPrinter(
                console,
                name,
                narration,
                quiet ? Diagnostic.Severity.WARNING : Diagnostic.Severity.NOTE,
                verbose || settings.get(Options.VERBOSE));
        String shard = settings.given(Options.SHARD).map(Shard::toString).orElse(null);
        run(
                job,
                reporter,
                reportOf(settings).map(report -> report.addJob(name, shard)).orElse(event -> {}));
    }

    /** Runs a job that only {@code reporter} hears of. */
    void run(Job job, JobPrinter reporter) {
        run(job, reporter, event -> {});
    }

    private void run(Job job, JobPrinter reporter, Consumer<Event> record) {
        begin(job);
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
            AtomicFile.write(file, out -> report.write(status, out));
        }
    }

    private void attempt(Runnable step) {
        try {
            step.run();
        } catch (RuntimeException | Error thrown) {
            report(FailureMessages.explain(thrown));
            if (verbose) {
                Messages.printTrace(thrown, console.err());
            }
            worsen(thrown instanceof UsageException ? Result.Status.MISCONFIGURED : Result.Status.FAILED);
        }
    }

    private void worsen(Result.Status other) {
        status = RANKING.get(Math.max(RANKING.indexOf(status), RANKING.indexOf(other)));
    }

    private synchronized void begin(Job job) {
        current = job;
        if (cancelled) {
            job.cancel();
        }
    }

    /** Ends the command for a job that is stuck, as in a read of a pipe. */
    private void giveUp() {
        worsen(Result.Status.CANCELLED);
        writeReports();
    }

    private synchronized void writeReports() {
        List.copyOf(reports.keySet()).forEach(file -> attempt(() -> write(requireNonNull(reports.remove(file)), file)));
    }

    private synchronized void cancel() {
        cancelled = true;
        if (current != null) {
            current.cancel();
        }
    }
}
