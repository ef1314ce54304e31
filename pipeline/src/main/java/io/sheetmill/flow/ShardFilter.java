package io.sheetmill.flow;

import io.sheetmill.sink.Shard;

/**
 * Follows a pass, and tells which of its copies and sheets are one shard's. For one thread at a time.
 *
 * <p>A shard has one unbroken stretch, so that the parts of a PDF can be joined end to end. The stretches are counted in
 * sheets if the job has any, and else in pieces, since a row's copies are drawn once.
 */
final class ShardFilter {
    private final Shard shard;
    private final boolean bySheets;
    private final int total;
    private int sheets;
    private int pieces;

    ShardFilter(Shard shard, boolean bySheets, Totals.Findings findings) {
        this.shard = shard;
        this.bySheets = bySheets;
        this.total = bySheets ? findings.extent().sheets() : findings.pieces();
    }

    void startPiece() {
        pieces++;
    }

    void endSheet() {
        sheets++;
    }

    /** Tells whether the place that the pass has reached is this shard's. */
    boolean isOurs() {
        return shard.covers(bySheets ? sheets : Math.max(0, pieces - 1), total);
    }
}
