package io.sheetmill.batch.incremental;

import io.sheetmill.Event;
import io.sheetmill.Result;
import io.sheetmill.event.DiagnosticEvent;
import io.sheetmill.event.EventQueue;
import io.sheetmill.event.KeptFile;
import io.sheetmill.event.ResultEvent;
import io.sheetmill.job.Environment;
import io.sheetmill.job.Execution;
import io.sheetmill.job.JobMode;
import io.sheetmill.job.JobRun;
import io.sheetmill.job.option.Options;
import io.sheetmill.job.option.Settings;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.Severity;
import io.sheetmill.scene.Fingerprint;
import io.sheetmill.sink.staging.RunHistory;
import io.sheetmill.text.font.Fonts;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Runs a job of a job file, in one of two ways. If no input and no output has been touched since a run that went well,
 * it repeats what that run said. Otherwise it lays everything out, and its {@link Journal} spares what is up to date.
 */
public final class IncrementalMode implements Execution {
    /** A run with more is not worth a receipt, which would have to hold them all. */
    private static final int MOST_PROBLEMS = 10_000;

    private final Settings settings;
    private final Journal.Terms terms;
    private final long receiptTerms;
    private final Path receiptFile;
    private final InputVersions inputs = new InputVersions();
    private final List<Problem> problems = new ArrayList<>();
    private final JobRun run;
    private boolean repeatable;

    /** Makes a run, given a fingerprint of what its job's {@code source} says and how its paths are spelt. */
    public IncrementalMode(Settings settings, long source, Journal.Terms terms, Environment environment) {
        this.settings = settings;
        this.terms = terms;
        this.receiptTerms = receiptTerms(source);
        this.receiptFile = terms.folder().receipt(terms.shard());
        this.repeatable = settings.given(Options.ONLY).isEmpty()
                && !settings.given(Options.DATA).equals(Optional.of("-"));
        this.run = new JobRun(settings.with(Options.WATCHER, inputs), environment, JobMode.STANDARD, this::openJournal);
    }

    @Override
    public Result run(Consumer<? super Event> listener) {
        long start = System.nanoTime();
        RecordedOutputs outputs = new RecordedOutputs(terms.folder(), terms.shard());
        Optional<RunReceipt> last = terms.force() ? Optional.empty() : RunReceipt.read(receiptFile, receiptTerms);
        if (last.isPresent() && last.get().inputs().isCurrent() && outputs.isIntact()) {
            return repeat(last.get(), outputs, listener, start);
        }
        RunReceipt.withdraw(receiptFile);
        Result result = run.run(event -> {
            remember(event);
            listener.accept(event);
        });
        if (repeatable && result.status() == Result.Status.DONE) {
            new RunReceipt(inputs, result.format().orElseThrow(), result.items(), result.sheets(), problems)
                    .write(receiptFile, receiptTerms);
        }
        return result;
    }

    @Override
    public void cancel() {
        run.cancel();
    }

    private Result repeat(RunReceipt receipt, RecordedOutputs outputs, Consumer<? super Event> listener, long start) {
        outputs.forEachWanted(terms.claim());
        EventQueue audience = new EventQueue(listener);
        receipt.problems().forEach(audience.problems()::report);
        outputs.forEachWanted(file -> audience.accept(new KeptFile(file)));
        return new ResultEvent(
                Result.Status.DONE,
                Optional.of(receipt.format()),
                receipt.items(),
                0,
                receipt.sheets(),
                0,
                audience.diagnostics(null),
                Duration.ofNanos(System.nanoTime() - start));
    }

    /** What the journal warns of, it has also dealt with, so the next run must not say it again. */
    private RunHistory openJournal(Consumer<Event> events) {
        return new Journal(terms, event -> {
            repeatable &= !(event instanceof DiagnosticEvent reported
                    && reported.problem().severity() == Severity.WARNING);
            events.accept(event);
        });
    }

    private void remember(Event event) {
        if (repeatable && event instanceof DiagnosticEvent reported) {
            problems.add(reported.problem());
            repeatable = problems.size() < MOST_PROBLEMS;
        }
    }

    /** The options here are those that a command line can override, and that bear on the result. */
    private long receiptTerms(long source) {
        boolean systemFonts = !settings.get(Options.NO_SYSTEM_FONTS);
        return new Fingerprint("terms")
                .add(source)
                .add(terms.build())
                .add(terms.prune())
                .add(settings.get(Options.STRICT))
                .add(settings.get(Options.ON_ERROR))
                .add(systemFonts ? Fonts.installedFingerprint() : 0)
                .value();
    }
}
