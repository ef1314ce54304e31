package io.sheetmill.flow;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import reactor.core.Exceptions;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Scheduler;
import reactor.core.scheduler.Schedulers;

/** The threads of one flow, and the bound on the work that they have in flight. */
final class PipelineThreads implements AutoCloseable {
    /** Roughly what decoding a photograph and drawing with it takes. */
    private static final long HEAP_PER_THREAD = 32 << 20;

    /** Roughly what a finished piece of work holds while it waits for its turn, with room for the caches. */
    private static final long HEAP_PER_RESULT = 8 << 20;

    /** Lets the other workers carry on while one is busy with something slow. */
    private static final long RESULTS_PER_THREAD = 8;

    private static final Duration LONGEST_WAIT = Duration.ofSeconds(10);

    private final ThreadPoolExecutor pool;
    private final Scheduler scheduler;
    private final int inFlight;

    PipelineThreads(int mostThreads) {
        long heap = Runtime.getRuntime().maxMemory();
        int threads = (int) Math.max(1, Math.min(mostThreads, heap / HEAP_PER_THREAD));
        this.inFlight = (int) Math.max(threads + 1, Math.min(RESULTS_PER_THREAD * threads, heap / HEAP_PER_RESULT));
        AtomicInteger started = new AtomicInteger();
        this.pool = new ThreadPoolExecutor(
                threads,
                threads,
                0,
                TimeUnit.SECONDS,
                new LinkedBlockingQueue<>(),
                task -> {
                    Thread thread = new Thread(task, "sheetmill-worker-" + started.incrementAndGet());
                    thread.setDaemon(true);
                    return thread;
                },
                // Only a flow that has been cancelled hands work to a closed pool.
                new ThreadPoolExecutor.DiscardPolicy());
        this.scheduler = Schedulers.fromExecutor(pool);
    }

    /** Applies {@code step}, which must not throw, in parallel, and keeps the order. */
    <T, R> Flux<R> map(Flux<T> inputs, Function<T, R> step) {
        return inputs.flatMapSequential(
                input -> Mono.fromCallable(() -> step.apply(input)).subscribeOn(scheduler), inFlight, 1);
    }

    /**
     * Hands each element to {@code consumer} on the calling thread, and cancels the stream if that throws.
     *
     * @throws CancellationException if the thread is interrupted
     */
    static <T> void drain(Flux<T> elements, Consumer<T> consumer) {
        try (Stream<T> stream = elements.toStream(1)) {
            stream.forEachOrdered(element -> {
                stopIfInterrupted();
                consumer.accept(element);
            });
        } catch (RuntimeException failure) {
            if (Exceptions.unwrap(failure) instanceof InterruptedException) {
                Thread.currentThread().interrupt();
            }
            stopIfInterrupted();
            throw failure;
        }
    }

    static void stopIfInterrupted() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
    }

    /** Drops the work that has not begun, and waits for the rest, so that nothing is written after the flow ends. */
    @Override
    public void close() {
        pool.shutdownNow();
        boolean interrupted = Thread.interrupted();
        try {
            pool.awaitTermination(LONGEST_WAIT.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException again) {
            interrupted = true;
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
