package io.sheetmill.table.workbook;

import io.sheetmill.files.ScratchFile;
import io.sheetmill.problem.Origin;
import io.sheetmill.table.Row;
import io.sheetmill.table.Rows;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One pass over what a {@link SheetSpoolWriter} has written, from row 1 to the last that shows anything. */
final class SheetSpoolReader implements Rows {
    private final Origin sheet;
    private final DataInputStream spool;
    private int row;
    private int rowOfNextCell;

    SheetSpoolReader(Origin sheet, ScratchFile file) {
        this.sheet = sheet;
        this.spool = new DataInputStream(file.input());
        try {
            rowOfNextCell = spool.readInt();
        } catch (IOException failure) {
            throw WorkbookProblems.noScratchSpace(failure);
        }
    }

    @Override
    public @Nullable Row next() {
        if (rowOfNextCell == SheetSpoolWriter.END) {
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
        return new Row(sheet.at(row, 0), List.copyOf(cells));
    }
}
