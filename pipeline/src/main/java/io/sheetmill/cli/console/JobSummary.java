package io.sheetmill.cli.console;

import io.sheetmill.Diagnostic;
import io.sheetmill.Result;
import io.sheetmill.event.EventCounts;
import org.jspecify.annotations.Nullable;

/** Words the line that a command prints after each job, and may keep problems from being printed. */
public interface JobSummary {
    /**
     * Returns the last line about a job, or nothing if its error says all that there is to say.
     *
     * @param name that of a job in a job file
     * @param stopped whether an error ended it, which {@code counts} leave out
     */
    String lastLine(@Nullable String name, Result result, EventCounts counts, boolean stopped);

    default boolean isWorthPrinting(Diagnostic problem) {
        return true;
    }
}
