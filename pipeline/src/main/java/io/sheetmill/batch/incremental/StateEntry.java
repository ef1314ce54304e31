package io.sheetmill.batch.incremental;

/** A line of a state file. Its paths are {@linkplain ProjectPaths#nameOf names}. */
sealed interface StateEntry {
    /**
     * A run made this file of {@code key}.
     *
     * @param wanted false once a run has named every file of the job, and not this one
     */
    record Made(String file, long key, OutputVersion version, boolean wanted) implements StateEntry {}

    /** This file has become another shard's. */
    record Left(String file) implements StateEntry {}

    /** The run puts temporary files into this folder. */
    record Temporaries(String folder, String prefix) implements StateEntry {}

    /** The file is complete. */
    record End() implements StateEntry {}
}
