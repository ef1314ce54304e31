package io.sheetmill.flow;

/**
 * How far a run has come.
 *
 * @param items how many were made, each copy counting
 * @param sheets how many were made; none if no output takes sheets
 * @param skipped how many items were left out because of an error
 * @param lastNumber that of the last copy, which counts those of other shards too
 */
public record RunCounts(int items, int sheets, int skipped, int lastNumber) {
    public static final RunCounts NOTHING = new RunCounts(0, 0, 0, 0);

    RunCounts plus(Notice.Counted batch) {
        return new RunCounts(
                items + batch.copies(), sheets + batch.sheets(), skipped, Math.max(lastNumber, batch.lastNumber()));
    }

    RunCounts plusSkipped() {
        return new RunCounts(items, sheets, skipped + 1, lastNumber);
    }
}
