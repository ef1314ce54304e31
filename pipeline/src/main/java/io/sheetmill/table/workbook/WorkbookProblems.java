package io.sheetmill.table.workbook;

import io.sheetmill.problem.Origin;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.ProblemException;
import java.io.IOException;
import java.nio.file.Path;

/** The errors for a workbook that cannot be read. */
final class WorkbookProblems {
    static final String TOO_LARGE = "save the sheet as CSV, which may be of any size";
    static final String LONG_CELL = "put a long text or a picture in a file of its own";

    private WorkbookProblems() {}

    /** POI reports bad bytes with unchecked exceptions of many kinds, so all that is unexplained counts as damage. */
    static ProblemException explain(Origin place, Exception failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof ProblemException known) {
                return known.orAt(place);
            }
        }
        String hint = "open it in a spreadsheet and save it again, or fetch another copy";
        return new ProblemException(Problem.error(place, "the workbook is damaged or incomplete", hint), failure);
    }

    static ProblemException locked(Origin file) {
        return new ProblemException(
                file, "the workbook is protected by a password", "save a copy without the password");
    }

    static ProblemException foreign(Origin file) {
        return new ProblemException(
                file,
                "this is an archive or a document, but no workbook of a known form",
                "save it as .xlsx, .ods or CSV");
    }

    static ProblemException noScratchSpace(IOException failure) {
        Path temporary = Path.of(System.getProperty("java.io.tmpdir"));
        return ProblemException.ofFile(Origin.NOWHERE, "unpack the workbook in", temporary, failure);
    }
}
