package io.sheetmill;

import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** How a run ended, and what it made until then. */
public interface Result extends Event {
    /** The ways to end. */
    enum Status {
        /** Every item was made. */
        DONE,
        /** The option {@code on-error} let the run leave items out, and it made the others. */
        INCOMPLETE,
        /** An error ended the run. Only a {@link JobFailedException} has such a result. */
        FAILED,
        /** The options ask for what cannot be done. Only a {@link JobFailedException} has such a result. */
        MISCONFIGURED,
        /** The run was cancelled, or its thread interrupted. */
        CANCELLED
    }

    /** Returns how it ended. */
    Status status();

    /** Returns the format of the input, such as {@code merge}, unless the run ended before that was known. */
    Optional<String> format();

    /** Returns how many items were made, each copy counting. */
    long items();

    /** Returns how many items were left out because of an error. */
    long skippedItems();

    /** Returns how many sheets were made: none if no output takes sheets. */
    long sheets();

    /** Returns how many files were written. */
    long writtenFiles();

    /** Returns the first 1,000 diagnostics, followed by any error that ended the run. The events hold them all. */
    List<Diagnostic> diagnostics();

    /** Returns how long the run took. */
    Duration duration();
}
