package io.sheetmill.sink;

import io.sheetmill.sink.staging.FileChange;
import reactor.core.publisher.Flux;

/**
 * One output of a job. A failure is thrown as a {@link ProblemException}.
 *
 * @param <T> what it is given: items or sheets
 * @param <E> what it encodes each of them to
 */
public sealed interface Sink<T, E> permits ItemSink, SheetSink {
    /** How shards share an output. */
    enum Sharing {
        /** Each is given its own items and sheets. */
        DIVIDED,
        /** The first is given all, and the others do without the output. */
        FIRST_SHARD,
        /** Each is given all, and picks its part of the work. */
        EVERY_SHARD
    }

    default Sharing sharing() {
        return Sharing.DIVIDED;
    }

    /** Does all that is costly. Workers call this in parallel, and in any order. */
    E encode(T drawn);

    /** Adds what was encoded to the output. One thread calls this and the methods below, in the order of the table. */
    void commit(E encoded);

    /** Takes note of what another shard makes. Its scenes are empty. */
    default void leaveToOtherShard(T undrawn) {}

    /**
     * Tells whether this has only compared the first pass with an earlier run's file and found that out of date. It is
     * then given everything again.
     */
    default boolean startAgain() {
        return false;
    }

    /**
     * Completes the output's temporary files and claims their names, after the last commit.
     *
     * @return the changes that put them in place, which are only made once every sink has finished
     */
    default Flux<FileChange> finish() {
        return Flux.empty();
    }
}
