package io.sheetmill.job;

import io.sheetmill.Diagnostic;
import io.sheetmill.Event;
import io.sheetmill.JobFailedException;
import io.sheetmill.Result;
import io.sheetmill.event.Outcome;
import io.sheetmill.event.Reported;
import io.sheetmill.flow.Tally;
import io.sheetmill.sink.History;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The life of one run: it begins, may be cancelled from any thread, and ends in a result or a failure. */
public final class JobRun implements Execution {
    private final Settings settings;
    private final Environment environment;
    private final Recipe recipe;
    private final Function<Consumer<Event>, History> histories;
    private final Outputs outputs = new Outputs();

    private @Nullable Thread runner;
    private volatile boolean cancelled;

    /** Makes a run that writes every output. */
    public JobRun(Settings settings, Environment environment, Recipe recipe) {
        this(settings, environment, recipe, events -> History.NONE);
    }

    /**
     * Makes a run that leaves alone what is up to date.
     *
     * @param histories opens the record of earlier runs, given where to send its events
     */
    public JobRun(
            Settings settings, Environment environment, Recipe recipe, Function<Consumer<Event>, History> histories) {
        this.settings = Preset.fillIn(settings);
        this.environment = environment;
        this.recipe = recipe;
        this.histories = histories;
    }

    /** Throws a {@link UsageException} if the settings are wrong whatever the data. Reads no file. */
    public static void check(Settings settings, Recipe recipe) {
        Settings filled = Preset.fillIn(settings);
        Inputs.check(filled);
        recipe.check(filled);
        Presses.check(filled);
    }

    @Override
    public Result run(Consumer<? super Event> listener) {
        long start = System.nanoTime();
        Audience audience = new Audience(listener);
        Production production = new Production(settings, environment, recipe, outputs, audience, () -> cancelled);
        Throwable failure = null;
        environment.backends().enter();
        try {
            begin();
            check(settings, recipe);
            try (History history = histories.apply(audience);
                    outputs) {
                production.run(history);
            }
        } catch (RuntimeException | Error thrown) {
            failure = thrown;
        } finally {
            end();
            environment.backends().leave();
        }
        audience.passOnFault();
        return resultOf(production, failure, audience, Duration.ofNanos(System.nanoTime() - start));
    }

    @Override
    public void cancel() {
        synchronized (this) {
            cancelled = true;
            if (runner != null) {
                runner.interrupt();
            }
        }
        outputs.close();
    }

    private synchronized void begin() {
        if (cancelled || Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
        runner = Thread.currentThread();
    }

    private synchronized void end() {
        if (cancelled && runner != null) {
            // The interrupt was this run's own, and must not reach whatever the thread does next.
            Thread.interrupted();
        }
        runner = null;
    }

    private Result resultOf(Production production, @Nullable Throwable failure, Audience audience, Duration time) {
        Tally tally = production.tally();
        Result.Status status = statusAfter(failure, tally);
        Diagnostic error =
                failure == null || status == Result.Status.CANCELLED ? null : new Reported(Failures.explain(failure));
        Result result = new Outcome(
                status,
                production.format(),
                tally.items(),
                tally.skipped(),
                tally.sheets(),
                outputs.files(),
                audience.diagnostics(error),
                time);
        if (error != null) {
            throw new JobFailedException(error, result, failure);
        }
        return result;
    }

    private Result.Status statusAfter(@Nullable Throwable failure, Tally tally) {
        if (failure == null) {
            return tally.skipped() == 0 ? Result.Status.DONE : Result.Status.INCOMPLETE;
        } else if (cancelled || Thread.currentThread().isInterrupted()) {
            return Result.Status.CANCELLED;
        }
        return failure instanceof UsageException ? Result.Status.MISCONFIGURED : Result.Status.FAILED;
    }
}
