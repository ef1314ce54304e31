package io.sheetmill.sink.staging;

import io.sheetmill.event.KeptFile;
import io.sheetmill.event.RemovedFile;
import io.sheetmill.event.WrittenFileEvent;
import io.sheetmill.problem.Origin;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.scene.Fingerprint;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Puts a sink's files in place, or leaves them as they are if they are up to date. Workers {@link #prepare} files and
 * ask what it {@link #holds}; all else happens in job order, on one thread.
 */
public final class OutputWriter {
    private static final int HASHED_AT_ONCE = 1 << 16;

    private final TemporaryFiles staging;
    private final OutputClaims depot;
    private final RunHistory history;
    private final int member;
    private final AtomicInteger written = new AtomicInteger();

    /**
     * A file that is ready to take its place.
     *
     * @param key the fingerprint of all that it is made of
     * @param draft null if the file is up to date
     */
    public record Ready(Path file, long key, TemporaryFiles.@Nullable Draft draft) {}

    public OutputWriter(TemporaryFiles staging, OutputClaims depot) {
        this.staging = staging;
        this.depot = depot;
        this.history = depot.history();
        this.member = depot.join();
    }

    public boolean remembers() {
        return history.remembers();
    }

    public boolean knows(Path file) {
        return history.knows(file);
    }

    public boolean holds(Path file, long key) {
        return history.holds(file, key);
    }

    /** Drafts a file, unless it is up to date. */
    public Ready prepare(Path file, LongSupplier keyOf, FileContent content) {
        long key = remembers() ? keyOf.getAsLong() : 0;
        return new Ready(file, key, holds(file, key) ? null : staging.write(file, content));
    }

    /** Renames the draft, replacing any file of that name, or keeps the file that is there. */
    public void put(Ready ready) {
        Path file = ready.file();
        TemporaryFiles.Draft draft = ready.draft();
        depot.claim(file, member);
        if (draft == null) {
            history.keep(file);
            depot.tell(new KeptFile(file));
        } else {
            depot.checkIsNoInput(file);
            history.write(file, ready.key(), draft.temporary());
            staging.move(draft, file);
            written.incrementAndGet();
            depot.tell(new WrittenFileEvent(file));
        }
    }

    /** Puts a file that is so cheap to make that its bytes serve as its key. */
    public void put(TemporaryFiles.Draft draft) {
        long key = remembers() ? keyOf(draft) : 0;
        boolean upToDate = holds(draft.target(), key);
        if (upToDate) {
            staging.discard(draft);
        }
        put(new Ready(draft.target(), key, upToDate ? null : draft));
    }

    /** Notes a file that another shard writes. */
    public void leave(Path file) {
        depot.claim(file, member);
        depot.checkIsNoInput(file);
        history.leave(file);
    }

    /** Removes a file that only an earlier edition of this output had. */
    public void remove(Path file) {
        try {
            if (Files.deleteIfExists(file)) {
                depot.tell(new RemovedFile(file, false));
            }
        } catch (IOException e) {
            throw ProblemException.ofFile(Origin.NOWHERE, "remove", file, e);
        }
    }

    public void discard(Ready ready) {
        if (ready.draft() != null) {
            staging.discard(ready.draft());
        }
    }

    public int written() {
        return written.get();
    }

    private static long keyOf(TemporaryFiles.Draft draft) {
        Fingerprint key = new Fingerprint("bytes");
        try (InputStream in = Files.newInputStream(draft.temporary())) {
            for (byte[] bytes = in.readNBytes(HASHED_AT_ONCE);
                    bytes.length > 0;
                    bytes = in.readNBytes(HASHED_AT_ONCE)) {
                key.add(bytes);
            }
            return key.value();
        } catch (IOException e) {
            throw draft.failure(e);
        }
    }
}
