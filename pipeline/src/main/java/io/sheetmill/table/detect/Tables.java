package io.sheetmill.table.detect;

import io.sheetmill.problem.Problems;
import io.sheetmill.table.Table;
import io.sheetmill.table.TableBytes;
import io.sheetmill.table.TableOptions;
import io.sheetmill.table.workbook.Workbook;
import io.sheetmill.table.workbook.WorksheetTable;
import java.io.IOException;
import java.io.InputStream;

/** Opens a table, in whatever form it was saved. */
public final class Tables {
    private static final String STANDARD_INPUT = "-";

    private Tables() {}

    /**
     * Opens a file, or standard input for {@code -}. Notes on how it is read are reported here, and not by each pass.
     *
     * @throws ProblemException if it is missing or is no table
     */
    public static Table open(String pathOrDash, TableOptions options, Problems problems) {
        if (pathOrDash.equals(STANDARD_INPUT)) {
            return open(TableBytes.spool(System.in, "stdin"), options, problems);
        }
        return open(TableBytes.of(pathOrDash), options, problems);
    }

    public static Table open(TableBytes source, TableOptions options, Problems problems) {
        try {
            return read(source, options, problems);
        } catch (RuntimeException failure) {
            source.close();
            throw failure;
        }
    }

    private static Table read(TableBytes source, TableOptions options, Problems problems) {
        try (InputStream start = source.open()) {
            if (Workbook.isOne(start)) {
                return WorksheetTable.of(source, options.worksheet());
            }
            if (options.worksheet() != null) {
                problems.warn(
                        source.origin(), "this is not a workbook, so it has no worksheets", "leave out --worksheet");
            }
            return TextTables.open(source, options, problems);
        } catch (IOException failure) {
            throw source.unreadable(failure);
        }
    }
}
