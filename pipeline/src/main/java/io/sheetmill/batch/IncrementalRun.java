package io.sheetmill.batch;

import io.sheetmill.Event;
import io.sheetmill.Result;
import io.sheetmill.event.Kept;
import io.sheetmill.event.Outcome;
import io.sheetmill.event.Reported;
import io.sheetmill.footprint.Footprint;
import io.sheetmill.job.Audience;
import io.sheetmill.job.Environment;
import io.sheetmill.job.Execution;
import io.sheetmill.job.JobRun;
import io.sheetmill.job.Options;
import io.sheetmill.job.Recipe;
import io.sheetmill.job.Settings;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.Severity;
import io.sheetmill.scene.Fingerprint;
import io.sheetmill.sink.History;
import io.sheetmill.state.Inventory;
import io.sheetmill.state.Journal;
import io.sheetmill.state.Receipt;
import io.sheetmill.text.Fonts;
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
final class IncrementalRun implements Execution {
    /** A run with more is not worth a receipt, which would have to hold them all. */
    private static final int MOST_PROBLEMS = 10_000;

    private final Settings settings;
    private final Journal.Terms terms;
    private final long receiptTerms;
    private final Path receiptFile;
    private final Footprint inputs = new Footprint();
    private final List<Problem> problems = new ArrayList<>();
    private final JobRun run;
    private boolean repeatable;

    /** Makes a run, given a fingerprint of what its job's {@code source} says and how its paths are spelt. */
    IncrementalRun(Settings settings, long source, Journal.Terms terms, Environment environment) {
        this.settings = settings;
        this.terms = terms;
        this.receiptTerms = receiptTerms(source);
        this.receiptFile = terms.folder().receipt(terms.shard());
        this.repeatable = settings.given(Options.ONLY).isEmpty()
                && !settings.given(Options.DATA).equals(Optional.of("-"));
        this.run = new JobRun(settings.with(Options.WATCHER, inputs), environment, Recipe.STANDARD, this::openJournal);
    }

    @Override
    public Result run(Consumer<? super Event> listener) {
        long start = System.nanoTime();
        Inventory outputs = new Inventory(terms.folder(), terms.shard());
        Optional<Receipt> last = terms.force() ? Optional.empty() : Receipt.read(receiptFile, receiptTerms);
        if (last.isPresent() && last.get().inputs().isCurrent() && outputs.isIntact()) {
            return repeat(last.get(), outputs, listener, start);
        }
        Receipt.withdraw(receiptFile);
        Result result = run.run(event -> {
            remember(event);
            listener.accept(event);
        });
        if (repeatable && result.status() == Result.Status.DONE) {
            new Receipt(inputs, result.format().orElseThrow(), result.items(), result.sheets(), problems)
                    .write(receiptFile, receiptTerms);
        }
        return result;
    }

    @Override
    public void cancel() {
        run.cancel();
    }

    private Result repeat(Receipt receipt, Inventory outputs, Consumer<? super Event> listener, long start) {
        outputs.forEachWanted(terms.claim());
        Audience audience = new Audience(listener);
        receipt.problems().forEach(audience.problems()::report);
        outputs.forEachWanted(file -> audience.accept(new Kept(file)));
        return new Outcome(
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
    private History openJournal(Consumer<Event> events) {
        return new Journal(terms, event -> {
            repeatable &=
                    !(event instanceof Reported reported && reported.problem().severity() == Severity.WARNING);
            events.accept(event);
        });
    }

    private void remember(Event event) {
        if (repeatable && event instanceof Reported reported) {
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
