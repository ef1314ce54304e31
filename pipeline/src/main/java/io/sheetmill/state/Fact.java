package io.sheetmill.state;

/** A line of a state file. Its paths are {@linkplain Places#nameOf names}. */
sealed interface Fact {
    /**
     * A run made this file of {@code key}.
     *
     * @param wanted false once a run has named every file of the job, and not this one
     */
    record Made(String file, long key, Stamp stamp, boolean wanted) implements Fact {}

    /** This file has become another shard's. */
    record Left(String file) implements Fact {}

    /** The run puts temporary files into this folder. */
    record Temporaries(String folder, String prefix) implements Fact {}

    /** The file is complete. */
    record End() implements Fact {}
}
