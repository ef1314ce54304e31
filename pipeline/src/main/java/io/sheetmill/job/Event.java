package io.sheetmill.job;

import io.sheetmill.flow.Tally;
import io.sheetmill.problem.Problem;
import java.util.function.IntSupplier;

/** Something that happens while a job runs. */
public sealed interface Event {
    /** A problem has come up. One that ends the job is in the {@link Result} instead. */
    record Reported(Problem problem) implements Event {}

    /**
     * More has been done. A short job has no such event, and a long one a few each second.
     *
     * @param lines gives the length of the table, which it reads the first time that it is asked
     */
    record Progressed(Tally tally, IntSupplier lines) implements Event {
        /** Returns roughly how much of the job is done, from 0 to 100. */
        public int percent() {
            return (int) Math.min(100, 100L * tally.line() / lines.getAsInt());
        }
    }
}
