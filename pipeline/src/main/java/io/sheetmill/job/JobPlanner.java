package io.sheetmill.job;

import io.sheetmill.ItemBytes;
import io.sheetmill.event.EventQueue;
import io.sheetmill.flow.Pipeline;
import io.sheetmill.flow.Plan;
import io.sheetmill.flow.ProgressMeter;
import io.sheetmill.flow.RunCounts;
import io.sheetmill.format.records.RecordsFormat;
import io.sheetmill.imposition.Layout;
import io.sheetmill.item.Deck;
import io.sheetmill.job.option.Options;
import io.sheetmill.job.option.Settings;
import io.sheetmill.problem.Origin;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.sink.Renderers;
import io.sheetmill.sink.Shard;
import io.sheetmill.sink.Sink;
import io.sheetmill.sink.SinkOptions;
import io.sheetmill.sink.html.CatalogueSink;
import io.sheetmill.sink.staging.InputFiles;
import io.sheetmill.sink.staging.OutputClaims;
import io.sheetmill.sink.staging.RunHistory;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The work of one run: from the table to the finished outputs. For one thread. */
final class JobPlanner {
    private final Settings settings;
    private final Environment environment;
    private final JobMode recipe;
    private final Outputs outputs;
    private final EventQueue audience;
    private final Shard shard;
    private final BooleanSupplier cancelled;

    private @Nullable String format;
    private RunCounts tally = RunCounts.NOTHING;
    private boolean leftItemsOut;

    JobPlanner(
            Settings settings,
            Environment environment,
            JobMode recipe,
            Outputs outputs,
            EventQueue audience,
            BooleanSupplier cancelled) {
        this.cancelled = cancelled;
        this.settings = settings;
        this.environment = environment;
        this.recipe = recipe;
        this.outputs = outputs;
        this.audience = audience;
        this.shard = settings.given(Options.SHARD).orElse(Shard.WHOLE);
    }

    Optional<String> format() {
        return Optional.ofNullable(format);
    }

    /** Returns what has been made so far. */
    RunCounts tally() {
        return tally;
    }

    void run(RunHistory history) {
        Instant date = environment.date(settings);
        InputFiles read = new InputFiles();
        OutputClaims depot = new OutputClaims(history, shard, read, audience);
        Settings watched = settings.with(
                Options.WATCHER,
                settings.given(Options.WATCHER).orElse(path -> {}).andThen(read));
        try (JobInputs inputs = JobInputs.open(watched, recipe.conventions(settings), audience.problems())) {
            if (CatalogueRun.isWanted(inputs, settings)) {
                writeCatalogue(inputs, depot);
            } else {
                drawItems(inputs, date, depot);
            }
        }
        if (!leftItemsOut && tally.skipped() == 0) {
            history.conclude(read);
        }
    }

    private void writeCatalogue(JobInputs inputs, OutputClaims depot) {
        format = RecordsFormat.NAME;
        CatalogueRun run = new CatalogueRun(inputs, settings, recipe, audience.problems());
        if (!shard.isFirst()) {
            note("shard " + shard + " has nothing to do: the first shard writes a catalogue");
            return;
        }
        List<CatalogueSink> sinks = outputs.adopt(recipe.sinks(settings, run.catalogue(), depot));
        run.feed(sinks, progress(inputs, Shard.WHOLE));
        if (tally.skipped() > 0) {
            checkSomethingWasMade(inputs);
        }
        sinks.forEach(Sink::finish);
    }

    private void drawItems(JobInputs inputs, @Nullable Instant date, OutputClaims depot) {
        Deck deck = recipe.watch(RebackedDeck.of(inputs.deck(environment.binder()), settings, inputs), settings);
        format = deck.format();
        Layout layout = recipe.layout(settings, deck.stationery());
        List<Sink> sinks = outputs.adopt(sinks(deck, inputs.sinkOptions(settings, deck, date, depot)));
        CopySelector picker =
                settings.given(Options.ONLY).map(CopySelector::new).orElse(null);
        Pipeline flow = new Pipeline(deck, layout, sinks, flowOptions(picker));
        tally = flow.run(audience.problems(), progress(inputs, shard));
        leftItemsOut = picker != null || flow.hasSkippedElsewhere();
        if (picker != null) {
            picker.checkAllFound(inputs.origin());
        }
        if (!flow.hasItemsElsewhere()) {
            checkSomethingWasMade(inputs);
        }
        boolean idle = tally.items() == 0 && tally.sheets() == 0;
        if (idle && !shard.isWhole()) {
            note("shard " + shard + " has no items: the job has too few for " + shard.count() + " shards");
        }
        sinks.stream()
                .filter(sink -> !idle || sink.sharing() != Sink.Sharing.DIVIDED)
                .forEach(Sink::finish);
    }

    private List<Sink> sinks(Deck deck, SinkOptions options) {
        Renderers backends = environment.backends();
        List<Sink> sinks = new ArrayList<>(
                recipe.sinks(new JobMode.Context(settings, deck.stationery(), options, backends, audience.problems())));
        for (ItemBytes.Type type : settings.all(Options.BYTES)) {
            sinks.add(OutputSinks.ofBytes(type, options, backends, audience));
        }
        sinks.removeIf(sink -> sink.sharing() == Sink.Sharing.FIRST_SHARD && !shard.isFirst());
        return sinks;
    }

    private Consumer<RunCounts> progress(JobInputs inputs, Shard part) {
        return new ProgressMeter(inputs.table(), part, audience, System::nanoTime).andThen(sofar -> {
            tally = sofar;
            // The interrupt alone is not enough: the JDK drops one that comes while it reads a font.
            if (cancelled.getAsBoolean()) {
                throw new CancellationException();
            }
        });
    }

    private Plan flowOptions(@Nullable CopySelector picker) {
        return new Plan(
                settings.given(Options.THREADS).orElseGet(Runtime.getRuntime()::availableProcessors),
                settings.get(Options.ON_ERROR) == Options.OnError.SKIP,
                settings.get(Options.STRICT),
                picker,
                shard);
    }

    private void checkSomethingWasMade(JobInputs inputs) {
        if (recipe.forgives() && audience.hasHeardError()) {
            return;
        } else if (tally.items() == 0 && tally.skipped() > 0) {
            throw new ProblemException(inputs.origin(), "every item was skipped", "mend the errors above");
        } else if (tally.items() == 0) {
            throw new ProblemException(
                    inputs.origin(),
                    "the table has no items",
                    "add a row under the header, with a count above 0 if it has one");
        }
    }

    private void note(String message) {
        audience.problems().report(Problem.note(Origin.NOWHERE, message, ""));
    }
}
