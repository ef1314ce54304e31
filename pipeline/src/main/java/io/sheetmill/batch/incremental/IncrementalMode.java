package io.sheetmill.batch.incremental;

import io.sheetmill.Diagnostic;
import io.sheetmill.Event;
import io.sheetmill.Job;
import io.sheetmill.Result;
import io.sheetmill.event.DiagnosticEvent;
import io.sheetmill.event.EventQueue;
import io.sheetmill.event.KeptFile;
import io.sheetmill.event.ResultEvent;
import io.sheetmill.files.RealPaths;
import io.sheetmill.job.DefaultJob;
import io.sheetmill.job.Environment;
import io.sheetmill.job.JobMode;
import io.sheetmill.job.option.Options;
import io.sheetmill.job.option.Settings;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.Severity;
import io.sheetmill.scene.Fingerprint;
import io.sheetmill.sink.staging.RunHistory;
import io.sheetmill.text.font.FontFileScanner;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import reactor.core.publisher.Flux;

/**
 * Runs a job of a job file once, in one of two ways. If no input and no output has been touched since a run that went
 * well, it repeats what that run said. Otherwise it lays everything out, and its {@link Journal} spares what is up to date.
 */
public final class IncrementalMode implements JobMode {
    /** A run with more is not worth a receipt, which would have to hold them all. */
    private static final int MOST_PROBLEMS = 10_000;

    private final Journal.Terms terms;
    private final Consumer<Path> watcher;
    private final long receiptTerms;
    private final Path receiptFile;
    private final InputVersions inputs = new InputVersions();
    private final List<Problem> problems = new ArrayList<>();
    private boolean repeatable;

    private IncrementalMode(Settings settings, long source, Journal.Terms terms) {
        this.terms = terms;
        this.watcher = settings.given(Options.WATCHER).orElse(path -> {});
        this.receiptTerms = receiptTerms(settings, source);
        this.receiptFile = terms.folder().receipt(terms.shard());
        this.repeatable = settings.given(Options.ONLY).isEmpty()
                && !settings.given(Options.DATA).equals(Optional.of("-"));
    }

    /** Returns a job to run once, given a fingerprint of what its {@code source} says and how its paths are spelt. */
    public static Job job(Settings settings, long source, Journal.Terms terms, Environment environment) {
        IncrementalMode mode = new IncrementalMode(settings, source, terms);
        return new DefaultJob(settings.watchedBy(mode.inputs), environment, mode);
    }

    @Override
    public Flux<Event> around(Flux<Event> run) {
        return Flux.defer(() -> {
            long start = System.nanoTime();
            RecordedOutputs outputs = new RecordedOutputs(terms.folder(), terms.shard());
            Optional<RunReceipt> last = terms.force() ? Optional.empty() : RunReceipt.read(receiptFile, receiptTerms);
            if (last.isPresent() && last.get().inputs().isCurrent() && outputs.isIntact()) {
                return repeat(last.get(), outputs, start);
            }
            RunReceipt.withdraw(receiptFile);
            return run.doOnNext(this::remember);
        });
    }

    private Flux<Event> repeat(RunReceipt receipt, RecordedOutputs outputs, long start) {
        receipt.inputs().paths().forEach(watcher);
        outputs.forEachWanted(file -> terms.claim().accept(file, RealPaths.of(file)));
        List<Diagnostic> diagnostics = receipt.problems().stream()
                .<Diagnostic>map(DiagnosticEvent::new)
                .toList();
        return Flux.create(events -> {
            diagnostics.forEach(events::next);
            outputs.forEachWanted(file -> events.next(new KeptFile(file)));
            events.next(new ResultEvent(
                    Result.Status.DONE,
                    Optional.of(receipt.format()),
                    receipt.items(),
                    0,
                    receipt.sheets(),
                    0,
                    diagnostics.stream().limit(EventQueue.MOST_LISTED).toList(),
                    Duration.ofNanos(System.nanoTime() - start)));
            events.complete();
        });
    }

    /** What the journal warns of, it has also dealt with, so the next run must not say it again. */
    @Override
    public RunHistory history(Consumer<Event> events) {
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
        } else if (repeatable && event instanceof Result result && result.status() == Result.Status.DONE) {
            new RunReceipt(inputs, result.format().orElseThrow(), result.items(), result.sheets(), problems)
                    .write(receiptFile, receiptTerms);
        }
    }

    /** The options here are those that a command line can override, and that bear on the result. */
    private long receiptTerms(Settings settings, long source) {
        boolean systemFonts = !settings.get(Options.NO_SYSTEM_FONTS);
        return new Fingerprint("terms")
                .add(source)
                .add(terms.build())
                .add(terms.prune())
                .add(settings.get(Options.STRICT))
                .add(settings.get(Options.ON_ERROR))
                .add(systemFonts ? FontFileScanner.installedFingerprint() : 0)
                .value();
    }
}
