package io.sheetmill.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Supplier;

/** CSV and its relatives. How the text is to be read is decided once, for every pass. */
final class DelimitedTable implements Table {
    private final Source source;
    private final Encoding encoding;
    private final Dialect dialect;
    private final Supplier<Dialect> scriptDialect;

    DelimitedTable(Source source, Encoding encoding, Dialect dialect, Supplier<Dialect> scriptDialect) {
        this.source = source;
        this.encoding = encoding;
        this.dialect = dialect;
        this.scriptDialect = scriptDialect;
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
    public Table asScript() {
        return new DelimitedTable(source, encoding, scriptDialect.get(), scriptDialect);
    }

    @Override
    public void close() {
        source.close();
    }

    @Override
    public Rows open() {
        try {
            return new DelimitedRows(encoding.open(source), dialect, source);
        } catch (IOException failure) {
            throw source.unreadable(failure);
        }
    }
}
