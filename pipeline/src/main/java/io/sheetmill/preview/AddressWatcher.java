package io.sheetmill.preview;

import io.sheetmill.job.FailureMessages;
import io.sheetmill.problem.Problems;
import io.sheetmill.table.remote.RemoteTable;
import io.sheetmill.table.remote.TableAddress;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;

/** Asks a server now and then whether the previewed table has changed. It has a thread, so no saved file waits for it. */
final class AddressWatcher implements AutoCloseable {
    private static final Duration SHORTEST_PAUSE = Duration.ofSeconds(3);
    private static final Duration LONGEST_PAUSE = Duration.ofSeconds(30);

    /** A table that nobody edits is asked for less and less often, and one that fails all the sooner. */
    private static final int REST_PER_PAUSE = 20;

    private static final int FAILURE_PER_PAUSE = 2;

    /** Keeps a large table or a slow server from being busy with us all the time. */
    private static final int PAUSE_PER_REQUEST = 4;

    private final RemoteTable table;
    private final Problems log;
    private final Thread thread = new Thread(this::watch, "sheetmill-address-watcher");
    private final AtomicBoolean changed = new AtomicBoolean();

    AddressWatcher(TableAddress address, Problems log) {
        this.table = new RemoteTable(address);
        this.log = log;
        thread.setDaemon(true);
        thread.start();
    }

    RemoteTable table() {
        return table;
    }

    /** Tells whether the table has changed since this was last called. */
    boolean takeChange() {
        return changed.getAndSet(false);
    }

    @Override
    public void close() {
        thread.interrupt();
    }

    /** Returns how long to wait, given how long the answer has been the same and how long the last request took. */
    static Duration pause(Duration unchanged, boolean hasFailed, Duration request) {
        Duration grown = unchanged.dividedBy(hasFailed ? FAILURE_PER_PAUSE : REST_PER_PAUSE);
        return Collections.max(List.of(
                SHORTEST_PAUSE,
                Collections.min(List.of(grown, LONGEST_PAUSE)),
                request.multipliedBy(PAUSE_PER_REQUEST)));
    }

    private void watch() {
        long lastChange = System.nanoTime();
        Duration request = Duration.ZERO;
        try {
            while (true) {
                Thread.sleep(
                        pause(since(lastChange), table.hasFailed(), request).toMillis());
                long start = System.nanoTime();
                if (refresh()) {
                    lastChange = start;
                    changed.set(true);
                }
                request = since(start);
            }
        } catch (InterruptedException ended) {
            Thread.currentThread().interrupt();
        }
    }

    private boolean refresh() {
        try {
            return table.refresh();
        } catch (RuntimeException failure) {
            log.report(FailureMessages.explain(failure));
            return true;
        }
    }

    private static Duration since(long start) {
        return Duration.ofNanos(System.nanoTime() - start);
    }
}
