package io.sheetmill.flow;

import io.sheetmill.Event;
import io.sheetmill.event.ProgressEvent;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.sink.Shard;
import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.LongSupplier;

/** Turns a run's counts into a few {@link io.sheetmill.Progress} events a second. For one thread. */
public final class ProgressMeter {
    private static final long FIRST_AFTER = Duration.ofSeconds(1).toNanos();
    private static final long THEN_EVERY = Duration.ofMillis(200).toNanos();

    private final Plan plan;
    private final Consumer<Event> events;
    private final LongSupplier nanoTime;
    private long due;
    private long copies = -1;

    ProgressMeter(Plan plan, Consumer<Event> events, LongSupplier nanoTime) {
        this.plan = plan;
        this.events = events;
        this.nanoTime = nanoTime;
        this.due = nanoTime.getAsLong() + FIRST_AFTER;
    }

    void update(RunCounts counts) {
        long now = nanoTime.getAsLong();
        if (now - due >= 0) {
            due = now + THEN_EVERY;
            events.accept(new ProgressEvent(counts.items(), counts.sheets(), () -> percentAt(counts.lastNumber())));
        }
    }

    /** Takes a shard's stretch for an equal share of the copies. While rows still arrive, there is no telling. */
    private int percentAt(int number) {
        if (!plan.table().hasArrived() || copies() == 0) {
            return 0;
        }
        Shard shard = plan.shard();
        long percent = 100L * number * shard.count() / copies() - 100L * (shard.number() - 1);
        // Copies that fill a row or a sheet are not in the estimate, so having passed it does not mean done.
        return (int) Math.max(0, Math.min(number > copies() ? 99 : 100, percent));
    }

    /** Only a job whose progress is shown pays for counting its copies. Returns 0 if they cannot be counted. */
    private synchronized long copies() {
        if (copies < 0) {
            try {
                copies = plan.deck().rows().stream()
                        .mapToLong(plan.deck()::copiesIn)
                        .sum();
            } catch (ProblemException unreadable) {
                // The run has ended, or will end at the same row and report this in its turn.
                copies = 0;
            }
        }
        return copies;
    }
}
