package io.sheetmill.sink.staging;

import java.nio.file.Path;

/**
 * What earlier runs of a job have written, and what this run adds to that. Safe for many threads.
 *
 * <p>A <em>key</em> is a fingerprint of everything that a file is made of. The defaults are those of {@link #NONE}.
 */
public interface RunHistory extends AutoCloseable {
    /** Knows nothing and learns nothing, so that every file is written. */
    RunHistory NONE = new RunHistory() {};

    /** Tells whether keys are worth working out. */
    default boolean remembers() {
        return false;
    }

    /** Tells whether {@code file} is still as a run left it, whatever that made it of. */
    default boolean isIntact(Path file) {
        return false;
    }

    /** Tells whether {@code file} is still as a run left it, and was made of {@code key}. */
    default boolean isUpToDate(Path file, long key) {
        return false;
    }

    /** Notes that temporary files are about to appear in {@code folder}, with names that start with {@code prefix}. */
    default void expectTemporaries(Path folder, String prefix) {}

    /** Notes that {@code draft} is about to be renamed to {@code file}. */
    default void write(Path file, long key, Path draft) {}

    /** Notes that a file which {@linkplain #isUpToDate is up to date} is still wanted. */
    default void keep(Path file) {}

    /** Notes that {@code file} is another shard's to write. */
    default void leave(Path file) {}

    /** Notes that the run has named every file of the job, so that any other is not wanted unless it was read. */
    default void conclude(InputFiles inputs) {}

    /** Stores what has been noted, however the run ended. */
    @Override
    default void close() {}
}
