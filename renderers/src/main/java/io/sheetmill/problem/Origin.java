package io.sheetmill.problem;

import java.nio.file.Path;

/**
 * A place in a user's file, as the user sees it.
 *
 * @param file the name as it was given, or empty when no file is at fault
 * @param sheet the worksheet, or empty when the file is no workbook
 * @param line from 1, or 0 for the whole file
 * @param column from 1, or 0 for the whole line; in a table, the number of the cell
 */
public record Origin(String file, String sheet, int line, int column) {
    /** No place: the problem lies in the job as a whole, or its place is for the caller to fill in. */
    public static final Origin NOWHERE = new Origin("", 0, 0);

    public Origin(String file, int line, int column) {
        this(file, "", line, column);
    }

    public static Origin of(Path file) {
        return new Origin(file.toString(), 0, 0);
    }

    public Origin at(int line, int column) {
        return new Origin(file, sheet, line, column);
    }

    public Origin atColumn(int column) {
        return new Origin(file, sheet, line, column);
    }

    public boolean isKnown() {
        return !file.isEmpty();
    }

    /** Returns what a sentence calls the line: {@code line 14}, or {@code row 14} in a worksheet. */
    public String lineName() {
        return (sheet.isEmpty() ? "line " : "row ") + line;
    }

    /** Returns {@code deck.csv:14:3}, or {@code deck.xlsx:Cards!C14}, less the parts that are not known. */
    @Override
    public String toString() {
        if (!sheet.isEmpty()) {
            return file + ":" + sheet + (line > 0 ? "!" + letters(column) + line : "");
        }
        return file + (line > 0 ? ":" + line : "") + (line > 0 && column > 0 ? ":" + column : "");
    }

    private static String letters(int column) {
        return column <= 0 ? "" : letters((column - 1) / 26) + (char) ('A' + (column - 1) % 26);
    }
}
