package io.sheetmill.table;

import io.sheetmill.files.ScratchFile;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import reactor.core.publisher.Flux;

/** The rows that a program publishes. Each is asked for shortly before the first pass needs it, and kept for later passes. */
public record PublishedTable(TableBytes bytes) implements Table {
    private static final String NAME = "rows";

    /** Subscribes to {@code rows}. A null cell, as a database gives it, is empty. */
    public PublishedTable(Flux<? extends List<String>> rows, Path folder) {
        this(new TableBytes(new PublishedRows(rows, NAME), NAME, folder));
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
