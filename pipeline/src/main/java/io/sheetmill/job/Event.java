package io.sheetmill.job;

import io.sheetmill.problem.Problem;
import io.sheetmill.flow.Tally;

/** Something that happens while a job runs. */
public sealed interface Event {
    /** A problem has come up. One that ends the job is in the {@link Result} instead. */
    record Reported(Problem problem) implements Event {}

    /**
     * More has been done. A short job has no such event, and a long one a few each second.
     *
     * @param fraction roughly how much of the job is done, from 0 to 1
     */
    record Progressed(Tally tally, double fraction) implements Event {}
}
