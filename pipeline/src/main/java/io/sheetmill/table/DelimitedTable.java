package io.sheetmill.table;

import io.sheetmill.problem.Problems;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.file.Path;

/** CSV and its relatives. How the text is to be read is decided once, for every pass. */
final class DelimitedTable implements Table {
    private static final int SAMPLE_BYTES = 1 << 16;

    private final Source source;
    private final Encoding encoding;
    private final Dialect dialect;

    private DelimitedTable(Source source, Encoding encoding, Dialect dialect) {
        this.source = source;
        this.encoding = encoding;
        this.dialect = dialect;
    }

    static DelimitedTable of(Source source, TableOptions options, Problems problems) throws IOException {
        byte[] start;
        try (InputStream bytes = source.open()) {
            start = bytes.readNBytes(SAMPLE_BYTES);
        }
        Encoding encoding = Encoding.of(source, start, options.encoding(), problems);
        return new DelimitedTable(source, encoding, Dialect.of(encoding.decode(start), options.separator()));
    }

    @Override
    public String name() {
        return source.name();
    }

    @Override
    public Path folder() {
        return source.folder();
    }

    @Override
    public Rows open() {
        try {
            InputStream bytes = source.open();
            bytes.skipNBytes(encoding.markLength());
            return new DelimitedRows(new InputStreamReader(bytes, encoding.charset()), dialect, source);
        } catch (IOException failure) {
            throw source.unreadable(failure);
        }
    }
}
