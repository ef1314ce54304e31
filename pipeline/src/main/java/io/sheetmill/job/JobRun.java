package io.sheetmill.job;

import io.sheetmill.Diagnostic;
import io.sheetmill.Event;
import io.sheetmill.JobFailedException;
import io.sheetmill.Result;
import io.sheetmill.event.DiagnosticEvent;
import io.sheetmill.event.EventQueue;
import io.sheetmill.event.ResultEvent;
import io.sheetmill.flow.Pipeline;
import io.sheetmill.flow.PipelineThreads;
import io.sheetmill.flow.RunCounts;
import io.sheetmill.job.option.Options;
import io.sheetmill.job.option.Settings;
import io.sheetmill.problem.UsageException;
import io.sheetmill.sink.staging.InputFiles;
import io.sheetmill.sink.staging.OutputGuard;
import io.sheetmill.sink.staging.OutputWriter;
import io.sheetmill.sink.staging.RunHistory;
import io.sheetmill.sink.staging.TemporaryFiles;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** One run of a job: it opens what the {@link Pipeline} needs, closes that again, and ends in a result or a failure. */
public final class JobRun {
    private final Settings settings;
    private final Environment environment;
    private final JobMode mode;
    private final PipelineThreads threads;
    private final EventQueue events = new EventQueue();
    private final JobPlanner planner;
    private final long start = System.nanoTime();

    /** What is left to close, the latest first. Null once the run has ended. */
    private @Nullable Deque<Runnable> open = new ArrayDeque<>();

    private volatile @Nullable TemporaryFiles temporaries;
    private @Nullable Pipeline pipeline;
    private @Nullable Throwable failure;

    JobRun(Settings settings, Environment environment, JobMode mode, Executor thread) {
        this.settings = settings;
        this.environment = environment;
        this.mode = mode;
        this.threads = new PipelineThreads(
                settings.given(Options.THREADS).orElseGet(Runtime.getRuntime()::availableProcessors), thread);
        this.planner = new JobPlanner(settings, environment, mode, events);
    }

    /** Returns the events, for one subscriber on the job's thread. All is closed before the last, which is the result. */
    Flux<Event> events() {
        return mode.around(Flux.defer(this::attempt)
                .concatWith(Flux.fromIterable(events.drain()))
                .concatWith(Mono.fromSupplier(this::result)));
    }

    /** Ends the run soon, from any thread. When this returns its temporary files are gone, and it writes no other. */
    void cancel() {
        threads.cancel();
        TemporaryFiles files = temporaries;
        if (files != null) {
            files.close();
        }
    }

    /** Ends the run for an error on the job's thread that no stage has caught. */
    void fail(Throwable cause) {
        threads.fail(cause);
        close();
    }

    private Flux<Event> attempt() {
        closeAtEnd(environment.renderers().enter()::leave);
        return Flux.using(() -> this, run -> work().takeUntilOther(threads.stopped()), JobRun::close)
                .onErrorResume(thrown -> {
                    failure = thrown instanceof CompletionException ? thrown.getCause() : thrown;
                    return Flux.empty();
                });
    }

    private Flux<Event> work() {
        threads.stopIfCancelled();
        JobPlanner.validate(settings, mode);
        RunHistory history = PipelineThreads.wrapErrors(() -> mode.history(events));
        closeAtEnd(history::close);
        TemporaryFiles files = new TemporaryFiles(history);
        closeAtEnd(files::close);
        temporaries = files;
        threads.stopIfCancelled();
        InputFiles inputs = new InputFiles();
        OutputWriter writer = new OutputWriter(
                files, history, inputs, settings.given(Options.GUARD).orElse(OutputGuard.NONE), events);
        return threads.onReader(() -> planner.plan(inputs, writer, this::closeAtEnd))
                .flatMapMany(plan -> {
                    pipeline = new Pipeline(plan, threads, writer, events);
                    return mode.run(pipeline).startWith(events.drain());
                });
    }

    /** The reader may open the table after the run has been cancelled, and that is then closed at once. */
    private synchronized void closeAtEnd(Runnable closing) {
        if (open == null) {
            closing.run();
        } else {
            open.push(closing);
        }
    }

    private void close() {
        threads.close();
        Deque<Runnable> rest;
        synchronized (this) {
            rest = Objects.requireNonNullElseGet(open, ArrayDeque::new);
            open = null;
        }
        closeAll(rest);
    }

    private static void closeAll(Deque<Runnable> rest) {
        if (!rest.isEmpty()) {
            try {
                rest.pop().run();
            } finally {
                closeAll(rest);
            }
        }
    }

    private Result result() {
        RunCounts counts = pipeline == null ? RunCounts.NOTHING : pipeline.counts();
        Result.Status status = statusAfter(counts);
        Diagnostic error = failure == null || status == Result.Status.CANCELLED
                ? null
                : new DiagnosticEvent(FailureMessages.explain(failure));
        Result result = new ResultEvent(
                status,
                planner.format(),
                counts.items(),
                counts.skipped(),
                counts.sheets(),
                events.writtenFiles(),
                Stream.concat(events.diagnostics().stream(), Stream.ofNullable(error))
                        .toList(),
                Duration.ofNanos(System.nanoTime() - start));
        if (error != null) {
            throw new JobFailedException(error, result, failure);
        }
        return result;
    }

    private Result.Status statusAfter(RunCounts counts) {
        if (failure == null && mode.errorPolicy(settings).failsAfter(events.worst())) {
            return Result.Status.FAILED;
        } else if (failure == null) {
            return counts.skipped() == 0 ? Result.Status.DONE : Result.Status.INCOMPLETE;
        } else if (threads.isCancelled()) {
            return Result.Status.CANCELLED;
        }
        return failure instanceof UsageException ? Result.Status.MISCONFIGURED : Result.Status.FAILED;
    }
}
