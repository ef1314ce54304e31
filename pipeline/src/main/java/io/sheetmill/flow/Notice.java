package io.sheetmill.flow;

import io.sheetmill.problem.Origin;
import io.sheetmill.problem.Problem;

/** What any stage may send down the pipeline in place of its work. Later stages pass it on as it is, up to the last. */
sealed interface Notice extends Task, Composed, Encoded {
    /**
     * A problem that stops nothing.
     *
     * @param row that of the item whose drawing brought it up, or nowhere
     */
    record Remark(Problem problem, Origin row) implements Notice {}

    /** An item that is left out. */
    record Skipped(Problem cause) implements Notice {}

    /** The end of the run. Only the first in the order of the table is ever seen. */
    record Failed(Throwable cause) implements Notice {}

    /**
     * How much a batch has held.
     *
     * @param lastNumber of the last copy in it, or 0
     */
    record Counted(int copies, int sheets, int lastNumber) implements Notice {}
}
