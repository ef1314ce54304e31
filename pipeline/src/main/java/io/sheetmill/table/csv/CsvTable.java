package io.sheetmill.table.csv;

import io.sheetmill.table.Rows;
import io.sheetmill.table.Table;
import io.sheetmill.table.TableBytes;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.function.Supplier;

/** CSV and its relatives. How the text is to be read is decided once, for every pass. */
public record CsvTable(TableBytes bytes, Text text, CsvDialect dialect, Supplier<CsvDialect> scriptDialect)
        implements Table {
    /** Decodes the bytes, from their start. */
    @FunctionalInterface
    public interface Text {
        Reader open() throws IOException;
    }

    @Override
    public String name() {
        return bytes.name();
    }

    @Override
    public Path folder() {
        return bytes.folder();
    }

    @Override
    public Table asScript() {
        return new CsvTable(bytes, text, scriptDialect.get(), scriptDialect);
    }

    @Override
    public void close() {
        bytes.close();
    }

    @Override
    public Rows open() {
        try {
            return new CsvRows(text.open(), dialect, bytes);
        } catch (IOException failure) {
            throw bytes.unreadable(failure);
        }
    }
}
