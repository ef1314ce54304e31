package io.sheetmill.flow;

import io.sheetmill.Event;
import io.sheetmill.event.ProgressEvent;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.sink.Shard;
import io.sheetmill.table.Row;
import io.sheetmill.table.Rows;
import io.sheetmill.table.Table;
import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.LongSupplier;

/** Turns the tallies of a flow into a few events a second. For one thread. */
public final class ProgressMeter implements Consumer<RunCounts> {
    private static final long FIRST_AFTER = Duration.ofSeconds(1).toNanos();
    private static final long THEN_EVERY = Duration.ofMillis(200).toNanos();

    private final Table table;
    private final Shard shard;
    private final Consumer<Event> events;
    private final LongSupplier nanoTime;
    private long due;
    private int lines;

    public ProgressMeter(Table table, Shard shard, Consumer<Event> events, LongSupplier nanoTime) {
        this.shard = shard;
        this.table = table;
        this.events = events;
        this.nanoTime = nanoTime;
        this.due = nanoTime.getAsLong() + FIRST_AFTER;
    }

    @Override
    public void accept(RunCounts tally) {
        long now = nanoTime.getAsLong();
        if (now - due >= 0) {
            due = now + THEN_EVERY;
            events.accept(new ProgressEvent(tally.items(), tally.sheets(), () -> percentAt(tally.line())));
        }
    }

    /** Takes a shard's stretch for an equal share of the lines. */
    private int percentAt(int line) {
        long percent = 100L * line * shard.count() / lines() - 100L * (shard.number() - 1);
        return (int) Math.max(0, Math.min(100, percent));
    }

    /** Only a job whose progress is shown pays for measuring its table. */
    private synchronized int lines() {
        if (lines == 0) {
            lines = countLines();
        }
        return lines;
    }

    private int countLines() {
        int last = 1;
        try (Rows rows = table.open()) {
            for (Row row = rows.next(); row != null; row = rows.next()) {
                last = Math.max(last, row.origin().line());
            }
            return last;
        } catch (ProblemException unreadable) {
            // The flow will end at the same line, and report this in its turn.
            return last;
        }
    }
}
