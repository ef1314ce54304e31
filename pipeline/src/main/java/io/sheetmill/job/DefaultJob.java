package io.sheetmill.job;

import static java.util.Objects.requireNonNull;

import io.sheetmill.Event;
import io.sheetmill.Job;
import io.sheetmill.Result;
import io.sheetmill.job.option.Preset;
import io.sheetmill.job.option.Settings;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import reactor.core.Exceptions;
import reactor.core.publisher.BaseSubscriber;
import reactor.core.publisher.Flux;
import reactor.core.scheduler.Scheduler;
import reactor.core.scheduler.Schedulers;

/** The one implementation of {@link Job}. It starts a {@link JobRun} for each subscriber, and can cancel those under way. */
public final class DefaultJob implements Job {
    private final Settings settings;
    private final Environment environment;
    private final JobMode mode;
    private final Set<JobRun> underWay = ConcurrentHashMap.newKeySet();
    private volatile boolean cancelled;

    public DefaultJob(Settings settings, Environment environment, JobMode mode) {
        this.settings = Preset.fillIn(settings);
        this.environment = environment;
        this.mode = mode;
    }

    /** Throws a {@link UsageException} if {@code render} would refuse the settings whatever the data. Reads no file. */
    public static void validate(Settings settings) {
        JobPlanner.validate(Preset.fillIn(settings), JobMode.STANDARD);
    }

    @Override
    public Flux<Event> events() {
        return Flux.defer(() -> {
            JobThread thread = new JobThread();
            JobRun run = new JobRun(settings, environment, mode, thread);
            new Thread(() -> thread.work(run), "sheetmill-job").start();
            return eventsOf(run, thread);
        });
    }

    /** Subscribes to the same stream, and lends it this thread until it has ended. */
    @Override
    public Result run(Consumer<? super Event> listener) {
        if (Schedulers.isInNonBlockingThread()) {
            throw new IllegalStateException(
                    "run() would block " + Thread.currentThread().getName() + ": use events() on this thread");
        }
        JobThread thread = new JobThread();
        JobRun run = new JobRun(settings, environment, mode, thread);
        BlockingSubscriber subscriber = eventsOf(run, thread).subscribeWith(new BlockingSubscriber(listener));
        thread.work(run);
        return subscriber.result();
    }

    @Override
    public void cancel() {
        cancelled = true;
        underWay.forEach(JobRun::cancel);
    }

    private Flux<Event> eventsOf(JobRun run, JobThread thread) {
        underWay.add(run);
        if (cancelled) {
            run.cancel();
        }
        Scheduler scheduler = Schedulers.fromExecutor(thread);
        AtomicBoolean disposed = new AtomicBoolean();
        return run.events()
                .subscribeOn(scheduler)
                .doFinally(signal -> {
                    underWay.remove(run);
                    thread.release();
                })
                .cancelOn(scheduler)
                .filter(event -> !disposed.get())
                .doOnCancel(() -> {
                    // The cancellation has to wait for the job's thread, which must write and tell nothing more
                    // meanwhile.
                    disposed.set(true);
                    run.cancel();
                });
    }

    /** Gives a listener the events, and keeps the result, or whatever the run or the listener has thrown. */
    private static final class BlockingSubscriber extends BaseSubscriber<Event> {
        private final Consumer<? super Event> listener;
        private @Nullable Result result;
        private @Nullable Throwable failure;

        BlockingSubscriber(Consumer<? super Event> listener) {
            this.listener = listener;
        }

        @Override
        protected void hookOnNext(Event event) {
            try {
                if (event instanceof Result last) {
                    result = last;
                } else if (failure == null) {
                    listener.accept(event);
                }
            } catch (RuntimeException | Error thrown) {
                failure = thrown;
                cancel();
            }
        }

        @Override
        protected void hookOnError(Throwable thrown) {
            failure = thrown;
        }

        Result result() {
            if (failure instanceof Error error) {
                throw error;
            } else if (failure != null) {
                throw Exceptions.propagate(failure);
            }
            return requireNonNull(result);
        }
    }
}
