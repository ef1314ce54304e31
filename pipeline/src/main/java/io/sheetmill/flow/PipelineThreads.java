package io.sheetmill.flow;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.core.publisher.Sinks;
import reactor.core.scheduler.Scheduler;
import reactor.core.scheduler.Schedulers;

/**
 * The threads of one run, and the means to stop them.
 *
 * <p>The <em>reader</em> opens the job and reads its rows, and is the only one that ever waits for input. The
 * <em>imposer</em> places copies on sheets. The <em>workers</em> compose and encode. The <em>job's</em> thread, which is
 * lent to the run and is never interrupted, commits and emits the events.
 */
public final class PipelineThreads implements AutoCloseable {
    /** Roughly what decoding a photograph and drawing with it takes. */
    private static final long HEAP_PER_THREAD = 32 << 20;

    /** Roughly what a finished batch holds while it waits for its turn, with room for the caches. */
    private static final long HEAP_PER_BATCH = 8 << 20;

    /** Lets the other workers carry on while one is busy with something slow. */
    private static final long BATCHES_PER_THREAD = 8;

    private static final Duration LONGEST_WAIT = Duration.ofSeconds(10);

    /** No interrupt ends the read of a pipe, and the reader writes nothing, so it is hardly waited for. */
    private static final Duration LONGEST_WAIT_FOR_READER = Duration.ofMillis(200);

    private final Executor job;
    private final ExecutorService reader = pool("reader", 2);
    private final ExecutorService imposer = pool("imposer", 1);
    private final ExecutorService workers;
    private final int batchesInFlight;
    private final Sinks.Empty<Void> stop = Sinks.empty();
    private volatile boolean cancelled;

    /** Uses up to {@code mostWorkers} to draw, and fewer if the heap is small. No thread starts before it is needed. */
    public PipelineThreads(int mostWorkers, Executor job) {
        long heap = Runtime.getRuntime().maxMemory();
        int threads = (int) Math.max(1, Math.min(mostWorkers, heap / HEAP_PER_THREAD));
        this.job = job;
        this.workers = pool("worker", threads);
        this.batchesInFlight =
                (int) Math.max(threads + 1, Math.min(BATCHES_PER_THREAD * threads, heap / HEAP_PER_BATCH));
    }

    /** Gives each pass one thread at a time, of two: a look ahead that is over may still be waiting for a row. */
    Scheduler reader() {
        return Schedulers.fromExecutor(reader, true);
    }

    Scheduler imposer() {
        return Schedulers.fromExecutor(imposer);
    }

    Scheduler job() {
        return Schedulers.fromExecutor(job);
    }

    /** Runs a step that may wait for input, and gives its result on the job's thread. */
    public <T> Mono<T> onReader(Supplier<T> step) {
        return Mono.fromSupplier(() -> wrapErrors(step)).subscribeOn(reader()).publishOn(job());
    }

    /** Returns the operator that takes each element through {@code stages} on a worker, and keeps their order. */
    <T, R> Function<Flux<T>, Flux<R>> onEveryCore(Function<Mono<T>, Mono<R>> stages) {
        Scheduler scheduler = Schedulers.fromExecutor(workers);
        return elements -> elements.flatMapSequential(
                each -> {
                    // Unlike Mono.just, this lets go of the element, whose scenes would else stay while the result
                    // waits.
                    AtomicReference<@Nullable T> once = new AtomicReference<>(each);
                    return stages.apply(
                            Mono.<T>fromSupplier(() -> once.getAndSet(null)).subscribeOn(scheduler));
                },
                batchesInFlight,
                1);
    }

    /** Returns what fails, on the job's thread, when the run is cancelled or one of its threads dies. */
    public Mono<Void> stopped() {
        return stop.asMono();
    }

    /** Stops the run before its next step. Any thread may call it. */
    public void cancel() {
        cancelled = true;
        fail(new CancellationException());
    }

    /** On the job's thread, tells whether the run has been cancelled or its caller interrupted. */
    public boolean isCancelled() {
        return cancelled || Thread.currentThread().isInterrupted();
    }

    public void stopIfCancelled() {
        if (isCancelled()) {
            throw new CancellationException();
        }
    }

    /** Wraps an {@link Error}, such as that for want of memory, which Reactor would not pass down a stream. */
    public static <T> T wrapErrors(Supplier<T> step) {
        try {
            return step.get();
        } catch (Error fatal) {
            throw new CompletionException(fatal);
        }
    }

    /** Drops the work that has not begun, and waits for the rest, so that nothing is written after the run ends. */
    @Override
    public void close() {
        List.of(reader, imposer, workers).forEach(ExecutorService::shutdownNow);
        boolean interrupted = Thread.interrupted();
        try {
            workers.awaitTermination(LONGEST_WAIT.toMillis(), TimeUnit.MILLISECONDS);
            reader.awaitTermination(LONGEST_WAIT_FOR_READER.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException again) {
            interrupted = true;
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /** Fails the run for something that no stage has caught. */
    public void fail(Throwable cause) {
        job.execute(() -> stop.tryEmitError(new CompletionException(cause)));
    }

    private ExecutorService pool(String name, int size) {
        AtomicInteger started = new AtomicInteger();
        ThreadFactory factory = task -> {
            Thread thread = new Thread(task, "sheetmill-" + name + "-" + started.incrementAndGet());
            thread.setDaemon(true);
            thread.setUncaughtExceptionHandler((dead, cause) -> fail(cause));
            return thread;
        };
        // Only a run that has been stopped hands work to a closed pool.
        return new ThreadPoolExecutor(
                size,
                size,
                0,
                TimeUnit.SECONDS,
                new LinkedBlockingQueue<>(),
                factory,
                new ThreadPoolExecutor.DiscardPolicy());
    }
}
