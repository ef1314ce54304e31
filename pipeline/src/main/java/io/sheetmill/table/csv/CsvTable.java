package io.sheetmill.table.csv;

import io.sheetmill.files.ScratchFile;
import io.sheetmill.table.Rows;
import io.sheetmill.table.Table;
import io.sheetmill.table.TableBytes;
import java.io.IOException;
import java.io.Reader;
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
    public Table asScript() {
        return new CsvTable(bytes, text, scriptDialect.get(), scriptDialect);
    }

    @Override
    public Rows open() {
        try {
            return new CsvRows(text.open(), dialect, bytes);
        } catch (IOException failure) {
            throw ScratchFile.explain(failure);
        }
    }
}
