package io.sheetmill.job;

import io.sheetmill.ItemBytes;
import io.sheetmill.flow.Flow;
import io.sheetmill.flow.FlowOptions;
import io.sheetmill.flow.Tally;
import io.sheetmill.format.records.Records;
import io.sheetmill.imposition.Layout;
import io.sheetmill.item.Deck;
import io.sheetmill.problem.Origin;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.sink.Backends;
import io.sheetmill.sink.CatalogueSink;
import io.sheetmill.sink.Depot;
import io.sheetmill.sink.History;
import io.sheetmill.sink.InputFiles;
import io.sheetmill.sink.Shard;
import io.sheetmill.sink.Sink;
import io.sheetmill.sink.SinkOptions;
import io.sheetmill.sink.Sinks;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The work of one run: from the table to the finished outputs. For one thread. */
final class Production {
    private final Settings settings;
    private final Environment environment;
    private final Recipe recipe;
    private final Outputs outputs;
    private final Audience audience;
    private final Shard shard;
    private final BooleanSupplier cancelled;

    private @Nullable String format;
    private Tally tally = Tally.NOTHING;
    private boolean leftItemsOut;

    Production(
            Settings settings,
            Environment environment,
            Recipe recipe,
            Outputs outputs,
            Audience audience,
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
    Tally tally() {
        return tally;
    }

    void run(History history) {
        Instant date = environment.date(settings);
        InputFiles read = new InputFiles();
        Depot depot = new Depot(history, shard, read, audience);
        Settings watched = settings.with(
                Options.WATCHER,
                settings.given(Options.WATCHER).orElse(path -> {}).andThen(read));
        try (Inputs inputs = Inputs.open(watched, recipe.conventions(settings), audience.problems())) {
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

    private void writeCatalogue(Inputs inputs, Depot depot) {
        format = Records.NAME;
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

    private void drawItems(Inputs inputs, @Nullable Instant date, Depot depot) {
        Deck deck = recipe.watch(RebackedDeck.of(inputs.deck(environment.binder()), settings, inputs), settings);
        format = deck.format();
        Layout layout = recipe.layout(settings, deck.stationery());
        List<Sink> sinks = outputs.adopt(sinks(deck, inputs.sinkOptions(settings, deck, date, depot)));
        Picker picker = settings.given(Options.ONLY).map(Picker::new).orElse(null);
        Flow flow = new Flow(deck, layout, sinks, flowOptions(picker));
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
        Backends backends = environment.backends();
        List<Sink> sinks = new ArrayList<>(
                recipe.sinks(new Recipe.Context(settings, deck.stationery(), options, backends, audience.problems())));
        for (ItemBytes.Type type : settings.all(Options.BYTES)) {
            sinks.add(Sinks.ofBytes(type, options, backends, audience));
        }
        sinks.removeIf(sink -> sink.sharing() == Sink.Sharing.FIRST_SHARD && !shard.isFirst());
        return sinks;
    }

    private Consumer<Tally> progress(Inputs inputs, Shard part) {
        return new ProgressMeter(inputs.table(), part, audience, System::nanoTime).andThen(sofar -> {
            tally = sofar;
            // The interrupt alone is not enough: the JDK drops one that comes while it reads a font.
            if (cancelled.getAsBoolean()) {
                throw new CancellationException();
            }
        });
    }

    private FlowOptions flowOptions(@Nullable Picker picker) {
        return new FlowOptions(
                settings.given(Options.THREADS).orElseGet(Runtime.getRuntime()::availableProcessors),
                settings.get(Options.ON_ERROR) == Options.OnError.SKIP,
                settings.get(Options.STRICT),
                picker,
                shard);
    }

    private void checkSomethingWasMade(Inputs inputs) {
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
