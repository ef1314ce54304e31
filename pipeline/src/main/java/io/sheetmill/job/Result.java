package io.sheetmill.job;

import io.sheetmill.flow.Tally;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * How a job ended.
 *
 * @param format the name of the format, or empty if the job ended before that was known
 * @param files how many were put in place
 * @param failure what ended a job that {@linkplain Status#FAILED failed} or was {@linkplain Status#MISUSED misused}
 */
public record Result(
        Status status,
        String format,
        Tally tally,
        int files,
        Duration time,
        @Nullable Failure failure) {

    /** The ways to end. */
    public enum Status {
        DONE,
        /** Done, but for items that were skipped. */
        INCOMPLETE,
        FAILED,
        /** The settings make no job. */
        MISUSED,
        CANCELLED
    }
}
