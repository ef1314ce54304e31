package io.sheetmill;

import java.util.Optional;
import java.util.OptionalInt;

/** A problem with a job's input: its place, its cause and a remedy. The wording may change in any release. */
public interface Diagnostic extends Event {
    /** How much a problem matters, from least to most. */
    enum Severity {
        /** Something was decided for the user, and is most likely right. */
        NOTE,
        /** The output was made, but may not be what the user wants. */
        WARNING,
        /** An item, or the whole job, cannot be made. */
        ERROR
    }

    /** Returns how much it matters. */
    Severity severity();

    /** Returns the cause. It may quote the input, so escape it for wherever it is shown. */
    String message();

    /** Returns the remedy, if one is known. */
    Optional<String> hint();

    /** Returns the place as one text, such as {@code cards.csv:14:3} or {@code deck.xlsx:Cards!C14}. */
    Optional<String> location();

    /** Returns the name of the file at fault, as the job knows it. */
    Optional<String> file();

    /** Returns the name of the worksheet, if the file is a workbook. */
    Optional<String> worksheet();

    /** Returns the line or row, from 1. */
    OptionalInt line();

    /** Returns the column, from 1. In a table that is the number of the cell. */
    OptionalInt column();
}
