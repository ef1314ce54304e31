package io.sheetmill.table.workbook;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One pass over the rows of a {@link SheetSpool}, from row 1 to the last that shows anything. */
public final class SheetSpoolReader {
    private final DataInputStream spool;
    private int row;
    private int rowOfNextCell;

    SheetSpoolReader(InputStream cells) {
        spool = new DataInputStream(cells);
        try {
            rowOfNextCell = spool.readInt();
        } catch (IOException failure) {
            throw WorkbookProblems.noScratchSpace(failure);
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
            throw WorkbookProblems.noScratchSpace(failure);
        }
        return List.copyOf(cells);
    }
}
