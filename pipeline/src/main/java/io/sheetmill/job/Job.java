package io.sheetmill.job;

import io.sheetmill.flow.Flow;
import io.sheetmill.flow.FlowOptions;
import io.sheetmill.flow.Tally;
import io.sheetmill.format.records.Records;
import io.sheetmill.imposition.Layout;
import io.sheetmill.item.Deck;
import io.sheetmill.problem.Origin;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.problem.Problems;
import io.sheetmill.sink.CatalogueSink;
import io.sheetmill.sink.Sink;
import io.sheetmill.sink.SinkOptions;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One run from a table to its outputs. It never prints or exits: it gives events and a result. */
public final class Job {
    private final Settings settings;
    private final Environment environment;
    private final Recipe recipe;
    private final Outputs outputs = new Outputs();
    private @Nullable Thread runner;
    private volatile boolean cancelled;
    private String format = "";
    private Tally tally = Tally.NOTHING;

    /** Makes the job that {@code render} runs. */
    public Job(Settings settings, Environment environment) {
        this(settings, environment, Recipe.STANDARD);
    }

    public Job(Settings settings, Environment environment, Recipe recipe) {
        this.recipe = recipe;
        this.settings = Preset.fillIn(settings);
        this.environment = environment;
    }

    /**
     * Runs the job, which can be done once. However it ends, no temporary file is left.
     *
     * @param events is called on this thread, with problems in the order of the table
     */
    public Result run(Consumer<Event> events) {
        long start = System.nanoTime();
        Failure failure = null;
        try (outputs) {
            begin();
            render(events);
        } catch (RuntimeException | Error thrown) {
            failure = Failure.of(thrown);
        } finally {
            end();
        }
        Result.Status status = statusAfter(failure);
        Duration time = Duration.ofNanos(System.nanoTime() - start);
        return new Result(
                status, format, tally, outputs.files(), time, status == Result.Status.CANCELLED ? null : failure);
    }

    /** Ends the run soon, from any thread. Its temporary files are gone when this returns. */
    public void cancel() {
        synchronized (this) {
            cancelled = true;
            if (runner != null) {
                runner.interrupt();
            }
        }
        outputs.close();
    }

    private void render(Consumer<Event> events) {
        String data = settings.given(Options.DATA)
                .orElseThrow(() -> new UsageException("no table is given", "name one, or - for standard input"));
        recipe.check(settings);
        Presses.check(settings);
        Instant date = environment.date();
        Problems problems = problem -> events.accept(new Event.Reported(problem));
        Inputs inputs = Inputs.open(data, settings, recipe.conventions(settings), problems);
        Consumer<Tally> progress =
                new ProgressMeter(inputs.table(), events, System::nanoTime).andThen(sofar -> tally = sofar);
        if (CatalogueRun.isWanted(inputs, settings)) {
            writeCatalogue(inputs, problems, progress);
        } else {
            drawItems(inputs, date, problems, progress);
        }
    }

    private void writeCatalogue(Inputs inputs, Problems problems, Consumer<Tally> progress) {
        format = Records.NAME;
        CatalogueRun run = new CatalogueRun(inputs, settings, recipe.disclosure(settings), problems);
        List<CatalogueSink> sinks = outputs.adopt(recipe.sinks(settings, run.catalogue()));
        run.feed(sinks, progress);
        if (tally.skipped() > 0) {
            checkSomethingWasMade(new Origin(inputs.table().name(), 0, 0), null);
        }
        sinks.forEach(Sink::finish);
    }

    private void drawItems(Inputs inputs, Instant date, Problems problems, Consumer<Tally> progress) {
        Deck deck = recipe.watch(RebackedDeck.of(inputs.deck(environment.binder()), settings, inputs), settings);
        format = deck.format();

        Layout layout = recipe.layout(settings, deck.stationery());
        SinkOptions common = new SinkOptions(
                settings.get(Options.DPI),
                inputs.title(),
                date,
                settings.get(Options.PER_PAGE),
                settings.get(Options.PNG_EFFORT),
                deck.styleSheets(),
                Presses.of(settings));
        List<Sink> sinks = outputs.adopt(recipe.sinks(
                new Recipe.Context(settings, deck.stationery(), common, environment.backends(), problems)));
        Picker picker = settings.given(Options.ONLY).map(Picker::new).orElse(null);
        tally = new Flow(deck, layout, sinks, flowOptions(picker)).run(problems, progress);

        checkSomethingWasMade(new Origin(inputs.table().name(), 0, 0), picker);
        sinks.forEach(Sink::finish);
    }

    private FlowOptions flowOptions(@Nullable Picker picker) {
        return new FlowOptions(
                settings.given(Options.THREADS).orElseGet(Runtime.getRuntime()::availableProcessors),
                settings.get(Options.ON_ERROR) == Options.OnError.SKIP,
                settings.get(Options.STRICT),
                picker);
    }

    private void checkSomethingWasMade(Origin table, @Nullable Picker picker) {
        if (picker != null) {
            picker.checkAllFound(table);
        }
        if (tally.items() == 0 && tally.skipped() > 0) {
            throw new ProblemException(table, "every item was skipped", "mend the errors above");
        } else if (tally.items() == 0) {
            throw new ProblemException(
                    table, "the table has no items", "add a row under the header, with a count above 0 if it has one");
        }
    }

    private synchronized void begin() {
        if (cancelled) {
            throw new CancellationException();
        }
        runner = Thread.currentThread();
    }

    private synchronized void end() {
        runner = null;
        if (cancelled) {
            // The interrupt was this job's own, and must not reach whatever the thread does next.
            Thread.interrupted();
        }
    }

    private Result.Status statusAfter(@Nullable Failure failure) {
        if (failure == null) {
            return tally.skipped() == 0 ? Result.Status.DONE : Result.Status.INCOMPLETE;
        } else if (cancelled || Thread.currentThread().isInterrupted()) {
            return Result.Status.CANCELLED;
        }
        return failure.cause() instanceof UsageException ? Result.Status.MISUSED : Result.Status.FAILED;
    }
}
