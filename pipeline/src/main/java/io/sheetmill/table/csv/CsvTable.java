package io.sheetmill.table.csv;

import io.sheetmill.table.Rows;
import io.sheetmill.table.Table;
import io.sheetmill.table.TableBytes;
import io.sheetmill.table.TextEncoding;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Supplier;

/** CSV and its relatives. How the text is to be read is decided once, for every pass. */
public final class CsvTable implements Table {
    private final TableBytes source;
    private final TextEncoding encoding;
    private final CsvDialect dialect;
    private final Supplier<CsvDialect> scriptDialect;

    public CsvTable(TableBytes source, TextEncoding encoding, CsvDialect dialect, Supplier<CsvDialect> scriptDialect) {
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
        return new CsvTable(source, encoding, scriptDialect.get(), scriptDialect);
    }

    @Override
    public void close() {
        source.close();
    }

    @Override
    public Rows open() {
        try {
            return new CsvRows(encoding.open(source), dialect, source);
        } catch (IOException failure) {
            throw source.unreadable(failure);
        }
    }
}
