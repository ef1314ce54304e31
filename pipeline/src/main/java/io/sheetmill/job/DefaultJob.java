package io.sheetmill.job;

import io.sheetmill.Event;
import io.sheetmill.Job;
import io.sheetmill.Result;
import io.sheetmill.job.option.Settings;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import reactor.core.publisher.Flux;

/** A job that starts a new {@link Execution} each time, and knows those under way so that it can cancel them. */
public final class DefaultJob implements Job {
    private final Supplier<Execution> runs;
    private final Set<Execution> underWay = ConcurrentHashMap.newKeySet();
    private volatile boolean cancelled;

    public DefaultJob(Settings settings, Environment environment, JobMode recipe) {
        this(() -> new JobRun(settings, environment, recipe));
    }

    public DefaultJob(Supplier<Execution> runs) {
        this.runs = runs;
    }

    @Override
    public Result run(Consumer<? super Event> listener) {
        Execution run = runs.get();
        underWay.add(run);
        try {
            if (cancelled) {
                run.cancel();
            }
            return run.run(listener);
        } finally {
            underWay.remove(run);
        }
    }

    @Override
    public Flux<Event> events() {
        return Flux.create(subscriber -> new EventPump(this, subscriber).start());
    }

    @Override
    public void cancel() {
        cancelled = true;
        underWay.forEach(Execution::cancel);
    }
}
