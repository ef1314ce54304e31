package io.sheetmill.job;

import io.sheetmill.Diagnostic;
import io.sheetmill.Event;
import io.sheetmill.JobFailedException;
import io.sheetmill.Result;
import io.sheetmill.event.DiagnosticEvent;
import io.sheetmill.event.EventQueue;
import io.sheetmill.event.ResultEvent;
import io.sheetmill.flow.RunCounts;
import io.sheetmill.job.option.Preset;
import io.sheetmill.job.option.PressSettings;
import io.sheetmill.job.option.Settings;
import io.sheetmill.problem.UsageException;
import io.sheetmill.sink.staging.RunHistory;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The life of one run: it begins, may be cancelled from any thread, and ends in a result or a failure. */
public final class JobRun implements Execution {
    private final Settings settings;
    private final Environment environment;
    private final JobMode recipe;
    private final Function<Consumer<Event>, RunHistory> histories;
    private final Outputs outputs = new Outputs();

    private @Nullable Thread runner;
    private volatile boolean cancelled;

    /** Makes a run that writes every output. */
    public JobRun(Settings settings, Environment environment, JobMode recipe) {
        this(settings, environment, recipe, events -> RunHistory.NONE);
    }

    /**
     * Makes a run that leaves alone what is up to date.
     *
     * @param histories opens the record of earlier runs, given where to send its events
     */
    public JobRun(
            Settings settings,
            Environment environment,
            JobMode recipe,
            Function<Consumer<Event>, RunHistory> histories) {
        this.settings = Preset.fillIn(settings);
        this.environment = environment;
        this.recipe = recipe;
        this.histories = histories;
    }

    /** Throws a {@link UsageException} if the settings are wrong whatever the data. Reads no file. */
    public static void check(Settings settings, JobMode recipe) {
        Settings filled = Preset.fillIn(settings);
        JobInputs.check(filled);
        recipe.check(filled);
        PressSettings.check(filled);
    }

    @Override
    public Result run(Consumer<? super Event> listener) {
        long start = System.nanoTime();
        EventQueue audience = new EventQueue(listener);
        JobPlanner production = new JobPlanner(settings, environment, recipe, outputs, audience, () -> cancelled);
        Throwable failure = null;
        environment.backends().enter();
        try {
            begin();
            check(settings, recipe);
            try (RunHistory history = histories.apply(audience);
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

    private Result resultOf(JobPlanner production, @Nullable Throwable failure, EventQueue audience, Duration time) {
        RunCounts tally = production.tally();
        Result.Status status = statusAfter(failure, tally);
        Diagnostic error = failure == null || status == Result.Status.CANCELLED
                ? null
                : new DiagnosticEvent(FailureMessages.explain(failure));
        Result result = new ResultEvent(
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

    private Result.Status statusAfter(@Nullable Throwable failure, RunCounts tally) {
        if (failure == null) {
            return tally.skipped() == 0 ? Result.Status.DONE : Result.Status.INCOMPLETE;
        } else if (cancelled || Thread.currentThread().isInterrupted()) {
            return Result.Status.CANCELLED;
        }
        return failure instanceof UsageException ? Result.Status.MISCONFIGURED : Result.Status.FAILED;
    }
}
