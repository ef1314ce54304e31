package io.sheetmill.problem;

import java.nio.file.Path;

/**
 * A place in a user's file, as the user sees it.
 *
 * @param file the name as it was given, or empty when no file is at fault
 * @param line from 1, or 0 for the whole file
 * @param column from 1, or 0 for the whole line; in a table, the number of the cell
 */
public record Origin(String file, int line, int column) {
    /** No place: the problem lies in the job as a whole, or its place is for the caller to fill in. */
    public static final Origin NOWHERE = new Origin("", 0, 0);

    public static Origin of(Path file) {
        return new Origin(file.toString(), 0, 0);
    }

    public Origin at(int line, int column) {
        return new Origin(file, line, column);
    }

    public Origin atColumn(int column) {
        return new Origin(file, line, column);
    }

    public boolean isKnown() {
        return !file.isEmpty();
    }

    @Override
    public String toString() {
        return file + (line > 0 ? ":" + line : "") + (line > 0 && column > 0 ? ":" + column : "");
    }
}
