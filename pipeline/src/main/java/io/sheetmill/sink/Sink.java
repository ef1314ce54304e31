package io.sheetmill.sink;

/**
 * One output of a job. Everything costly happens in {@code prepare}, which workers call in parallel and in any order;
 * what has to be in order happens in {@link Delivery#commit}. Failures are thrown as a {@link ProblemException}.
 */
public interface Sink extends AutoCloseable {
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
