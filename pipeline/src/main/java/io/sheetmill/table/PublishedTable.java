package io.sheetmill.table;

import io.sheetmill.files.ScratchFile;
import io.sheetmill.problem.Limit;
import io.sheetmill.problem.Origin;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Rows that arrive once, and wait on disk for each pass. All are added, by one thread, before the first pass. */
public final class PublishedTable implements Table {
    private final String name;
    private final Path folder;
    private final ScratchFile file;
    private final DataOutputStream out;
    private int count;

    public PublishedTable(String name, Path folder) {
        this.name = name;
        this.folder = folder;
        try {
            this.file = new ScratchFile();
        } catch (IOException failure) {
            throw ScratchFile.explain(failure);
        }
        this.out = new DataOutputStream(file.output());
    }

    /** Adds a row, within the limits of any table. A null cell, as a database gives it, is empty. */
    public void add(List<? extends @Nullable String> cells) {
        Origin origin = new Origin(name, ++count, 0);
        Limit.COLUMNS.check(cells.size(), origin, "give each row as a list of its own");
        try {
            out.writeInt(cells.size());
            int column = 0;
            for (String cell : cells) {
                String text = cell == null ? "" : cell.replace("\r\n", "\n").replace('\r', '\n');
                Limit.CELL_SIZE.check(text.length(), origin.atColumn(++column), "put a picture in a file, and name it");
                byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
                out.writeInt(bytes.length);
                out.write(bytes);
            }
        } catch (IOException failure) {
            throw ScratchFile.explain(failure);
        }
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Path folder() {
        return folder;
    }

    @Override
    public Rows open() {
        try {
            out.flush();
        } catch (IOException failure) {
            throw ScratchFile.explain(failure);
        }
        DataInputStream in = new DataInputStream(file.input());
        return new Rows() {
            private int line;

            @Override
            public @Nullable Row next() {
                return line == count ? null : new Row(new Origin(name, ++line, 0), readCells(in));
            }

            @Override
            public void close() {}
        };
    }

    @Override
    public void close() {
        file.close();
    }

    private static List<String> readCells(DataInputStream in) {
        try {
            String[] cells = new String[in.readInt()];
            for (int i = 0; i < cells.length; i++) {
                cells[i] = new String(in.readNBytes(in.readInt()), StandardCharsets.UTF_8);
            }
            return List.of(cells);
        } catch (IOException failure) {
            throw ScratchFile.explain(failure);
        }
    }
}
