package io.sheetmill.cli.console;

import io.sheetmill.Diagnostic;
import io.sheetmill.Result;
import io.sheetmill.event.EventCounts;
import org.jspecify.annotations.Nullable;

/** What a command says of its jobs. */
@FunctionalInterface
public interface JobSummary {
    /**
     * Returns the last line about a job, or nothing if its error says all that there is to say.
     *
     * @param name that of a job in a job file
     * @param stopped whether an error ended it, which {@code counts} leave out
     */
    String summary(@Nullable String name, Result result, EventCounts counts, boolean stopped);

    /** Tells whether a problem is worth printing. */
    default boolean isNews(Diagnostic problem) {
        return true;
    }
}
