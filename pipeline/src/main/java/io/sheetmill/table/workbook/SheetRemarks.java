package io.sheetmill.table.workbook;

import io.sheetmill.problem.Origin;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.Problems;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What comes up while a sheet is unpacked, held back until it is known that the job reads the sheet. Rows and columns
 * count from 1.
 */
final class SheetRemarks {
    private static final int MOST_WARNINGS = 100;
    private static final String RECALCULATE = "open the workbook in a spreadsheet, recalculate it and save it";

    private final Origin sheet;
    private final List<Problem> warnings = new ArrayList<>();
    private final BitSet hiddenRows = new BitSet();
    private final BitSet hiddenColumns = new BitSet();
    private final BitSet filledRows = new BitSet();
    private final BitSet filledColumns = new BitSet();
    private long unlisted;
    private @Nullable Problem languageNote;
    private @Nullable Origin firstStaleZero;
    private boolean hasCalculated;

    SheetRemarks(Origin sheet) {
        this.sheet = sheet;
    }

    void errorValue(int row, int column, String error) {
        warn(row, column, "the cell shows the error " + error, "correct its formula, or clear it");
    }

    void formulaWithoutValue(int row, int column) {
        warn(row, column, "the formula has no stored value, so the cell reads as empty", RECALCULATE);
    }

    /**
     * Takes note of a formula that has a value. Programs that cannot calculate store 0 for every formula, and ask the
     * spreadsheet to calculate it on loading: such a value {@code isStaleZero}.
     */
    void formula(int row, int column, boolean isStaleZero) {
        hasCalculated |= !isStaleZero;
        if (isStaleZero && firstStaleZero == null) {
            firstStaleZero = sheet.at(row, column);
        }
    }

    void unfaithful(int row, int column, String format, String shown) {
        warn(
                row,
                column,
                "the cell cannot be shown in its format " + Problem.quote(format) + ", and reads as "
                        + Problem.quote(shown),
                "give it another format, or type it as text");
    }

    void dependsOnCountry(int row, int column, String shown) {
        if (languageNote == null) {
            languageNote = Problem.note(
                    sheet.at(row, column),
                    "dates and numbers are written as in the United States, such as " + Problem.quote(shown),
                    "name your country's way with --language, such as en-GB, de or en-US");
        }
    }

    void hideRow(int row) {
        if (row > 0 && row <= SheetSpoolWriter.MOST_ROWS) {
            hiddenRows.set(row);
        }
    }

    void hideColumns(int first, int last) {
        if (first > 0 && first <= last && first <= Short.MAX_VALUE) {
            hiddenColumns.set(first, Math.min(last, Short.MAX_VALUE) + 1);
        }
    }

    void filled(int row, int column) {
        filledRows.set(row);
        filledColumns.set(column);
    }

    /** Returns the note on the first cell that another {@code --language} would change. */
    Optional<Problem> languageNote() {
        return Optional.ofNullable(languageNote);
    }

    /** Reports all but the {@link #languageNote}. */
    void reportTo(Problems problems) {
        warnings.forEach(problems::report);
        if (unlisted > 0) {
            problems.warn(sheet, "more cells have such faults: " + unlisted, "correct those above to see them");
        }
        if (firstStaleZero != null && !hasCalculated) {
            problems.warn(
                    firstStaleZero, "no formula of the worksheet has been calculated, so each reads as 0", RECALCULATE);
        }
        hiddenRows.and(filledRows);
        if (!hiddenRows.isEmpty()) {
            Origin first = sheet.at(hiddenRows.nextSetBit(0), 0);
            problems.report(hidden(first, hiddenRows.cardinality(), "row"));
        }
        hiddenColumns.and(filledColumns);
        if (!hiddenColumns.isEmpty()) {
            Origin first = sheet.at(filledRows.nextSetBit(0), hiddenColumns.nextSetBit(0));
            problems.report(hidden(first, hiddenColumns.cardinality(), "column"));
        }
    }

    private static Problem hidden(Origin first, int count, String what) {
        String which = count == 1 ? "this " + what + " is" : "this " + what + " and " + (count - 1) + " more are";
        return Problem.note(first, which + " hidden, and read all the same", "delete what is not to be printed");
    }

    private void warn(int row, int column, String message, String hint) {
        if (warnings.size() < MOST_WARNINGS) {
            warnings.add(Problem.warning(sheet.at(row, column), message, hint));
        } else {
            unlisted++;
        }
    }
}
