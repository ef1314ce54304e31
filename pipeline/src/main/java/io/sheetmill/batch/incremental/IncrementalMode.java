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
import io.sheetmill.sink.staging.OutputGuard;
import io.sheetmill.sink.staging.RunHistory;
import io.sheetmill.table.remote.RemoteTable;
import io.sheetmill.text.font.FontFileScanner;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import reactor.core.publisher.Flux;

/**
 * The job mode of {@code run}, for one run of one job. If no input or output has been touched since a good run, it
 * repeats that run's {@link RunReceipt}. Otherwise it lays all out, and the {@link OutputJournal} skips what is current.
 */
public final class IncrementalMode implements JobMode {
    /** A run with more is not worth a receipt, which would have to hold them all. */
    private static final int MOST_PROBLEMS = 10_000;

    private final OutputJournal.Config config;
    private final Settings settings;
    private final long source;
    private final InputVersions inputs = new InputVersions();
    private final List<Problem> problems = new ArrayList<>();
    private long receiptKey;
    private boolean repeatable;

    private IncrementalMode(Settings settings, long source, OutputJournal.Config config) {
        this.config = config;
        this.settings = settings;
        this.source = source;
        this.repeatable = settings.given(Options.ONLY).isEmpty()
                && !settings.given(Options.DATA).equals(Optional.of("-"));
    }

    /** Returns a job to run once, given a fingerprint of what its {@code source} says and how its paths are spelt. */
    public static Job job(Settings settings, long source, OutputJournal.Config config, Environment environment) {
        IncrementalMode mode = new IncrementalMode(settings, source, config);
        return new DefaultJob(settings.watchedBy(mode.inputs), environment, mode);
    }

    @Override
    public Flux<Event> around(Flux<Event> run) {
        return Flux.defer(() -> {
            long start = System.nanoTime();
            OptionalLong download = downloadFingerprint();
            receiptKey = receiptKey(download.orElse(0));
            Optional<RunReceipt> last = config.force() || download.isEmpty()
                    ? Optional.empty()
                    : RunReceipt.read(config.folder().receipt(), receiptKey);
            if (last.isPresent() && last.get().inputs().isCurrent() && new StateStore(config.folder()).isIntact()) {
                return repeat(last.get(), start);
            }
            // This run may change the outputs.
            StateFolder.delete(config.folder().receipt());
            return run.doOnNext(this::remember);
        });
    }

    private Flux<Event> repeat(RunReceipt receipt, long start) {
        settings.given(Options.WATCHER).ifPresent(receipt.inputs().paths()::forEach);
        OutputGuard guard = settings.given(Options.GUARD).orElse(OutputGuard.NONE);
        List<Diagnostic> diagnostics = receipt.problems().stream()
                .<Diagnostic>map(DiagnosticEvent::new)
                .toList();
        return Flux.create(events -> {
            config.folder().state().readWanted(config.folder().paths(), file -> guard.check(file, RealPaths.of(file)));
            diagnostics.forEach(events::next);
            config.folder().state().readWanted(config.folder().paths(), file -> events.next(new KeptFile(file)));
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
        return new OutputJournal(config, event -> {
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
                    .write(config.folder().receipt(), receiptKey);
        }
    }

    /** Fetches a table that is at an address. If that fails there is no number, and the run itself says why. */
    private OptionalLong downloadFingerprint() {
        Optional<RemoteTable> table = settings.given(Options.REMOTE_TABLE);
        return table.isEmpty() ? OptionalLong.of(0) : table.get().fingerprint();
    }

    /** The options here are those that a command line can override, and that bear on the result. */
    private long receiptKey(long download) {
        boolean systemFonts = !settings.get(Options.NO_SYSTEM_FONTS);
        return new Fingerprint("terms")
                .add(source)
                .add(download)
                .add(config.build())
                .add(config.prune())
                .add(settings.get(Options.STRICT))
                .add(settings.get(Options.ON_ERROR))
                .add(systemFonts ? FontFileScanner.installedFingerprint() : 0)
                .value();
    }
}
