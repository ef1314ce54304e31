package io.sheetmill.table;

import io.sheetmill.files.ScratchFile;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ThreadFactory;
import java.util.function.Function;
import org.reactivestreams.Publisher;
import reactor.core.publisher.Flux;

/** The rows that a program publishes. Each is asked for shortly before the first pass needs it, and kept for later passes. */
public record PublishedTable(TableBytes bytes) implements Table {
    private static final String NAME = "rows";

    /** Subscribes to {@code rows}, which may block in one request while it waits for the next: so each has its own thread. */
    public static Table of(Publisher<? extends List<String>> rows, Path folder) {
        return of(Flux.from(rows), Executors::newCachedThreadPool, folder);
    }

    /** Iterates over {@code rows} on one thread, to which a cursor or a lock may be tied. */
    public static Table of(Iterable<? extends List<String>> rows, Path folder) {
        return of(Flux.fromIterable(rows), Executors::newSingleThreadExecutor, folder);
    }

    private static Table of(
            Flux<? extends List<String>> rows, Function<ThreadFactory, ExecutorService> pool, Path folder) {
        return new PublishedTable(new TableBytes(new PublishedRows(rows, pool, NAME), NAME, folder));
    }

    @Override
    public Rows open() {
        DataInputStream in = new DataInputStream(new BufferedInputStream(bytes.open()));
        return () -> {
            try {
                return PublishedRows.decode(in, NAME);
            } catch (IOException failure) {
                throw ScratchFile.explain(failure);
            }
        };
    }
}
