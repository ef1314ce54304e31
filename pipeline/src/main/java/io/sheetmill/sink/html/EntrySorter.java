package io.sheetmill.sink.html;

import io.sheetmill.catalogue.CatalogueEntry;
import io.sheetmill.sink.staging.TemporaryFiles;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Sorts any number of entries in a bounded part of the heap: what does not fit is merged on disk. For one thread. */
final class EntrySorter implements AutoCloseable {
    private static final int MOST_MERGED = 64;
    private static final int BUFFER_BYTES = 32 * 1024;

    private final Comparator<CatalogueEntry> order;
    private final long room;
    private final Path neighbour;
    private final TemporaryFiles temporaries;
    private final List<CatalogueEntry> held = new ArrayList<>();
    private final Deque<Run> runs = new ArrayDeque<>();
    private long heldBytes;
    private int count;
    private @Nullable Cursor playing;

    /** A file of entries in order. */
    private record Run(TemporaryFiles.Draft file, int length) {}

    /** The entry that a run has to offer. */
    private record Head(CatalogueEntry entry, Cursor rest) {}

    /**
     * Starts without entries.
     *
     * @param order must tell any two entries apart
     * @param room how many bytes of entries may be on the heap
     * @param neighbour the file that the temporary ones lie beside
     */
    EntrySorter(Comparator<CatalogueEntry> order, long room, Path neighbour, TemporaryFiles temporaries) {
        this.order = order;
        this.room = room;
        this.neighbour = neighbour;
        this.temporaries = temporaries;
    }

    void add(CatalogueEntry entry) {
        held.add(entry);
        count++;
        heldBytes += entry.bytes();
        if (heldBytes > room) {
            spill();
        }
    }

    int count() {
        return count;
    }

    /** Ends the adding. The result gives the entries in order, and after the last the first again. */
    Supplier<CatalogueEntry> loop() {
        if (runs.isEmpty()) {
            held.sort(order);
            AtomicLong given = new AtomicLong();
            return () -> held.get((int) (given.getAndIncrement() % count));
        }
        if (!held.isEmpty()) {
            spill();
        }
        while (runs.size() > 1) {
            mergeSome();
        }
        return this::play;
    }

    @Override
    public void close() {
        if (playing != null) {
            playing.close();
        }
    }

    private CatalogueEntry play() {
        if (playing == null || playing.left == 0) {
            close();
            playing = new Cursor(runs.element());
        }
        return playing.next();
    }

    private void spill() {
        held.sort(order);
        write(held.size(), held.iterator()::next);
        held.clear();
        heldBytes = 0;
    }

    private void mergeSome() {
        List<Cursor> cursors = new ArrayList<>();
        try {
            Queue<Head> heads = new PriorityQueue<>(Comparator.comparing(Head::entry, order));
            int length = 0;
            while (!runs.isEmpty() && cursors.size() < MOST_MERGED) {
                Cursor cursor = new Cursor(runs.remove());
                cursors.add(cursor);
                length += cursor.left;
                heads.add(new Head(cursor.next(), cursor));
            }
            write(length, () -> {
                Head least = heads.remove();
                if (least.rest().left > 0) {
                    heads.add(new Head(least.rest().next(), least.rest()));
                }
                return least.entry();
            });
        } finally {
            cursors.forEach(Cursor::close);
        }
        cursors.forEach(cursor -> temporaries.discard(cursor.file));
    }

    private void write(int length, Supplier<CatalogueEntry> entries) {
        TemporaryFiles.Draft file = temporaries.write(neighbour, out -> {
            DataOutputStream data = new DataOutputStream(out);
            for (int i = 0; i < length; i++) {
                entries.get().writeTo(data);
            }
        });
        runs.add(new Run(file, length));
    }

    /** One reading of a run. */
    private static final class Cursor {
        private final TemporaryFiles.Draft file;
        private final DataInputStream in;
        private int left;

        Cursor(Run run) {
            file = run.file();
            left = run.length();
            try {
                in = new DataInputStream(new BufferedInputStream(Files.newInputStream(file.temporary()), BUFFER_BYTES));
            } catch (IOException e) {
                throw file.failure(e);
            }
        }

        CatalogueEntry next() {
            try {
                left--;
                return CatalogueEntry.readFrom(in);
            } catch (IOException e) {
                throw file.failure(e);
            }
        }

        void close() {
            try {
                in.close();
            } catch (IOException e) {
                throw file.failure(e);
            }
        }
    }
}
