package io.sheetmill.table.detect;

import io.sheetmill.problem.Problems;
import io.sheetmill.table.Table;
import io.sheetmill.table.TableBytes;
import io.sheetmill.table.TableOptions;
import io.sheetmill.table.TextEncoding;
import io.sheetmill.table.csv.CsvDialect;
import io.sheetmill.table.csv.CsvTable;
import io.sheetmill.table.json.JsonTable;
import java.io.IOException;
import java.io.InputStream;

/** Opens a table that was saved as text: its encoding is settled first, and then its syntax. */
final class TextTables {
    private static final int SAMPLE_BYTES = 1 << 16;

    private TextTables() {}

    static Table open(TableBytes source, TableOptions options, Problems problems) throws IOException {
        byte[] start;
        try (InputStream bytes = source.open()) {
            start = bytes.readNBytes(SAMPLE_BYTES);
        }
        TextEncoding encoding = TextEncoding.of(source, start, options.encoding(), problems);
        String sample = encoding.decode(start);
        if (options.separator() == null && (JsonDetector.areInName(source.name()) || JsonDetector.areInText(sample))) {
            return new JsonTable(source, encoding);
        }
        return new CsvTable(
                source,
                encoding,
                CsvDialect.of(sample, options.separator()),
                () -> CsvDialect.ofScript(sample, options.separator()));
    }
}
