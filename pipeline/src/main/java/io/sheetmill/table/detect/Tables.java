package io.sheetmill.table.detect;

import io.sheetmill.files.ScratchFile;
import io.sheetmill.problem.Problems;
import io.sheetmill.table.Table;
import io.sheetmill.table.TableBytes;
import io.sheetmill.table.TableOptions;
import io.sheetmill.table.TextEncoding;
import io.sheetmill.table.csv.CsvDialect;
import io.sheetmill.table.csv.CsvTable;
import io.sheetmill.table.json.JsonTable;
import io.sheetmill.table.workbook.Workbook;
import io.sheetmill.table.workbook.WorksheetTable;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Opens a table, in whatever form it was saved. */
public final class Tables {
    private static final int SAMPLE_BYTES = 1 << 16;

    private Tables() {}

    /**
     * Opens a file, or standard input for {@code -}. Notes on how it is read are reported once, and not by each pass.
     *
     * @throws ProblemException if it is missing or is no table
     */
    public static Table open(String pathOrDash, TableOptions options, Problems problems) {
        return open(
                pathOrDash.equals("-") ? standardInput() : TableBytes.of(Path.of(pathOrDash), pathOrDash),
                options,
                problems);
    }

    /** Takes over the bytes. Those that are still arriving are not looked at yet. */
    public static Table open(TableBytes bytes, TableOptions options, Problems problems) {
        return bytes.hasArrived() ? read(bytes, options, problems) : new PipedTable(bytes, options, problems);
    }

    /** Waits for the last byte, and settles the form, the encoding and the syntax, in that order. */
    static Table read(TableBytes bytes, TableOptions options, Problems problems) {
        try {
            bytes.awaitEnd();
            if (Workbook.isOne(bytes.open())) {
                return WorksheetTable.of(bytes, options, problems);
            }
            if (!options.worksheets().isEmpty()) {
                problems.warn(
                        bytes.origin(), "this is not a workbook, so it has no worksheets", "leave out --worksheet");
            }
            TextEncoding encoding = TextEncoding.of(bytes, options.encoding(), problems);
            String sample = encoding.decode(bytes.open().readNBytes(SAMPLE_BYTES));
            if (isJson(bytes, sample, options)) {
                return new JsonTable(bytes, encoding);
            }
            Character separator = separatorOf(bytes, sample, options);
            return new CsvTable(
                    bytes,
                    () -> encoding.open(bytes),
                    CsvDialect.of(sample, separator),
                    () -> CsvDialect.ofScript(sample, separator));
        } catch (IOException failure) {
            throw ScratchFile.explain(failure);
        } catch (RuntimeException failure) {
            bytes.close();
            throw failure;
        }
    }

    /** Tab-separated text of one column has no tab to show what it is, and so is known by its name. */
    private static @Nullable Character separatorOf(TableBytes bytes, String sample, TableOptions options) {
        boolean isOneColumn = options.separator() == null
                && bytes.name().toLowerCase(Locale.ROOT).endsWith(".tsv")
                && sample.strip().lines().limit(1).allMatch(first -> first.matches("[^,;|]*"))
                && !sample.contains("\t");
        return isOneColumn ? Character.valueOf('\t') : options.separator();
    }

    static boolean isJson(TableBytes bytes, String start, TableOptions options) {
        return options.separator() == null && (JsonDetector.isInName(bytes.name()) || JsonDetector.isInText(start));
    }

    private static TableBytes standardInput() {
        InputStream neverClosed = new FilterInputStream(System.in) {
            @Override
            public void close() {}
        };
        return new TableBytes(neverClosed, "stdin", Path.of(""));
    }
}
