package io.sheetmill.flow;

import io.sheetmill.sink.ItemSink;

/**
 * The stage that cuts tasks into batches for the workers. It serves one pass.
 *
 * <p>An item that is written out is worth a batch of its own, and so never waits for a later row. Otherwise a batch is a
 * whole sheet, so that a job of tiny items does not spend its time handing them between threads.
 */
final class Batcher {
    /** Bounds a batch that nothing else ends. */
    private static final int LARGEST = 1024;

    private final boolean endsAtItems;
    private final boolean endsAtSheets;
    private int size;

    Batcher(Pass pass) {
        this.endsAtItems = pass.itemSinks().stream().anyMatch(ItemSink::isCostly);
        this.endsAtSheets = !pass.sheetSinks().isEmpty();
    }

    boolean endsBatch(Task task) {
        boolean ends = ++size == LARGEST
                || (endsAtItems && task instanceof Task.OfCopy copy && copy.isFirst())
                || (endsAtSheets && task instanceof Task.OfSheet)
                || task instanceof Notice.Skipped
                || task instanceof Notice.Failed;
        size = ends ? 0 : size;
        return ends;
    }
}
