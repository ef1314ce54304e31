package io.sheetmill.flow;

/**
 * How far a flow has come.
 *
 * @param items how many were made, each copy counting
 * @param sheets how many were made; none if no output takes sheets
 * @param skipped how many items were left out because of an error
 * @param line of the table that the last item came from
 */
public record RunCounts(int items, int sheets, int skipped, int line) {
    public static final RunCounts NOTHING = new RunCounts(0, 0, 0, 0);
}
