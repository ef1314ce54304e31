package io.sheetmill.sink;

import java.util.List;

/**
 * One output of a job. Everything costly happens in {@code prepare}, which workers call in parallel and in any order;
 * what has to be in order happens in {@link Delivery#commit}. Failures are thrown as a {@link ProblemException}.
 */
public interface Sink extends AutoCloseable {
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

    /** Tells whether this does anything with items. */
    boolean takesItems();

    /** Tells whether this does anything with sheets. */
    boolean takesSheets();

    default Delivery prepare(DrawnItem item) {
        return Delivery.NONE;
    }

    default Delivery prepare(DrawnSheet sheet) {
        return Delivery.NONE;
    }

    /** Takes note of an item that another shard makes. Its scenes are empty. */
    default Delivery leave(DrawnItem item) {
        return Delivery.NONE;
    }

    /** Takes note of a sheet that another shard makes. Its scenes are empty. */
    default Delivery leave(DrawnSheet sheet) {
        return Delivery.NONE;
    }

    /**
     * Returns the parts of this output that have only compared what they were given with an earlier run's file, found it
     * out of date, and now wait to be given everything again. It is called once, after the last commit of the first pass.
     */
    default List<Sink> outdated() {
        return List.of();
    }

    /** Completes the output, after the last commit. */
    void finish();

    /**
     * Removes every temporary file. Without {@link #finish} that abandons the output, apart from the files that are
     * already whole under their own names. Any thread may call it, more than once, even while workers still run.
     */
    @Override
    void close();

    /** Returns how many files have been put in place. */
    int files();
}
