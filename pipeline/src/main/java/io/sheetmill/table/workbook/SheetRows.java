package io.sheetmill.table.workbook;

import io.sheetmill.problem.Origin;
import io.sheetmill.problem.ProblemException;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One pass over an unpacked sheet, from row 1 to the last that shows anything. */
public final class SheetRows implements AutoCloseable {
    private final Origin sheet;
    private final Path file;
    private final DataInputStream spool;
    private int row;
    private int rowOfNextCell;

    SheetRows(Origin sheet, Path file) {
        this.sheet = sheet;
        this.file = file;
        try {
            spool = new DataInputStream(new BufferedInputStream(Files.newInputStream(file), 1 << 16));
            rowOfNextCell = spool.readInt();
        } catch (IOException failure) {
            throw ProblemException.ofFile(sheet, "read", file, failure);
        }
    }

    /** Returns the cells of the next row, none if it is empty, or null at the end. */
    public @Nullable List<String> next() {
        if (rowOfNextCell == SheetSpool.END) {
            return null;
        }
        row++;
        List<String> cells = new ArrayList<>();
        try {
            while (rowOfNextCell == row) {
                int column = spool.readInt();
                while (cells.size() < column) {
                    cells.add("");
                }
                cells.set(column - 1, new String(spool.readNBytes(spool.readInt()), StandardCharsets.UTF_8));
                rowOfNextCell = spool.readInt();
            }
        } catch (IOException failure) {
            throw ProblemException.ofFile(sheet, "read", file, failure);
        }
        return List.copyOf(cells);
    }

    @Override
    public void close() {
        try {
            spool.close();
        } catch (IOException failure) {
            throw ProblemException.ofFile(sheet, "read", file, failure);
        }
    }
}
