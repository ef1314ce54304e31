package io.sheetmill.sink.staging;

import java.nio.file.Path;

/** What is left to do to one of the user's files. {@link OutputWriter#apply} does it. */
public sealed interface FileChange {
    Path file();

    /**
     * Renames a finished temporary file into place.
     *
     * @param key the fingerprint of all that it is made of, for an incremental run to remember
     */
    record Write(TemporaryFiles.Draft draft, long key) implements FileChange {
        @Override
        public Path file() {
            return draft.target();
        }
    }

    /** Leaves a file that is up to date as it is. */
    record Keep(Path file) implements FileChange {}

    /** Removes a page or a thumbnail that only an earlier run's output had. */
    record Remove(Path file) implements FileChange {}
}
