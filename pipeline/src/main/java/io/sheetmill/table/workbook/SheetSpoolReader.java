package io.sheetmill.table.workbook;

import io.sheetmill.problem.Origin;
import io.sheetmill.table.Row;
import io.sheetmill.table.Rows;
import java.io.DataInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One pass over what a {@link SheetSpoolWriter} has written, from row 1 to the last that shows anything. */
final class SheetSpoolReader implements Rows {
    private final Origin sheet;
    private final int margin;
    private final DataInputStream spool;
    private final @Nullable MergedCells merged;
    private int row;
    private int rowOfNextCell;

    SheetSpoolReader(UnpackedSheet sheet, int margin) {
        this.sheet = sheet.origin();
        this.margin = margin;
        this.spool = new DataInputStream(sheet.spool().input());
        this.merged = sheet.merged().isEmpty() ? null : new MergedCells(sheet.merged());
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
        List<RichText> cells = new ArrayList<>();
        try {
            while (rowOfNextCell == row) {
                MergedCells.put(cells, spool.readInt(), RichText.read(spool));
                rowOfNextCell = spool.readInt();
            }
        } catch (IOException failure) {
            throw WorkbookProblems.noScratchSpace(failure);
        }
        if (merged != null) {
            merged.apply(row, cells);
        }
        List<String> texts = new ArrayList<>();
        List<Row.Emphasis> emphases = new ArrayList<>();
        for (int i = margin; i < cells.size(); i++) {
            texts.add(cells.get(i).text());
            cells.get(i).addEmphases(i - margin, emphases);
        }
        return new Row(sheet.at(row, margin == 0 ? 0 : margin + 1), List.copyOf(texts), List.copyOf(emphases));
    }
}
