package io.sheetmill.table;

import io.sheetmill.problem.Problems;
import java.io.IOException;
import java.io.InputStream;

/** Opens a table that was saved as text: its encoding is settled first, and then its syntax. */
final class TextTables {
    private static final int SAMPLE_BYTES = 1 << 16;

    private TextTables() {}

    static Table open(Source source, TableOptions options, Problems problems) throws IOException {
        byte[] start;
        try (InputStream bytes = source.open()) {
            start = bytes.readNBytes(SAMPLE_BYTES);
        }
        Encoding encoding = Encoding.of(source, start, options.encoding(), problems);
        String sample = encoding.decode(start);
        if (options.separator() == null && (JsonSigns.areInName(source.name()) || JsonSigns.areInText(sample))) {
            return new JsonTable(source, encoding);
        }
        return new DelimitedTable(
                source,
                encoding,
                Dialect.of(sample, options.separator()),
                () -> Dialect.ofScript(sample, options.separator()));
    }
}
