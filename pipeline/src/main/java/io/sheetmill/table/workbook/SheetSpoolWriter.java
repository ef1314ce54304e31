package io.sheetmill.table.workbook;

import io.sheetmill.files.ScratchFile;
import io.sheetmill.problem.Limit;
import io.sheetmill.problem.Origin;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Writes the row, column and text of each cell of a sheet that is not empty to a temporary file, within the size
 * limits. Rows and columns count from 1.
 */
final class SheetSpoolWriter {
    /** Stands in the place of a row's number after the last cell. */
    static final int END = 0;

    /** As many as LibreOffice's very large sheets have, and sixteen times Excel's. */
    static final int MOST_ROWS = 1 << 24;

    private static final int BYTES_AROUND_TEXT = 4 * Integer.BYTES;

    private final Origin sheet;
    private final DataOutputStream spool;
    private final ScratchFile file;
    private final SheetRemarks remarks;
    private final List<MergedCells.Range> merged = new ArrayList<>();
    private int lastRow = 1;

    SheetSpoolWriter(Origin sheet, ScratchFile file) {
        this.sheet = sheet;
        this.spool = new DataOutputStream(file.output());
        this.file = file;
        this.remarks = new SheetRemarks(sheet);
    }

    SheetRemarks remarks() {
        return remarks;
    }

    void merge(MergedCells.Range range) {
        boolean isSeveral = range.bottom() > range.top() || range.right() > range.left();
        if (isSeveral && range.top() > 0 && range.left() > 0) {
            merged.add(range);
        }
    }

    Origin at(int row, int column) {
        return sheet.at(row, column);
    }

    /** Refuses cells whose repeats would make the sheet too large, before any time goes into writing them. */
    void expect(int row, long count, long characters, int repeats) {
        double bytes = (double) repeats * (double) (count * BYTES_AROUND_TEXT + characters);
        Limit.WORKBOOK_SIZE.check((long) (spool.size() + bytes), at(row, 0), WorkbookProblems.TOO_LARGE);
    }

    void checkColumn(int row, long column) {
        Limit.COLUMNS.check(column, at(row, 0), "delete the columns that are not in use");
    }

    void put(int row, int column, RichText cell) throws IOException {
        String text = cell.text();
        if (text.isEmpty()) {
            return;
        }
        if (row < lastRow || row > MOST_ROWS || column < 1) {
            throw new IOException("a cell is out of place in row " + row);
        }
        lastRow = row;
        checkColumn(row, column);
        Limit.CELL_SIZE.check(text.length(), at(row, column), WorkbookProblems.LONG_CELL);
        expect(row, 1, text.length(), 1);
        remarks.filled(row, column);
        try {
            spool.writeInt(row);
            spool.writeInt(column);
            cell.withLineFeeds().write(spool);
        } catch (IOException failure) {
            throw WorkbookProblems.noScratchSpace(failure);
        }
    }

    UnpackedSheet finish() {
        try (spool) {
            spool.writeInt(END);
        } catch (IOException failure) {
            throw WorkbookProblems.noScratchSpace(failure);
        }
        merged.sort(Comparator.comparingInt(MergedCells.Range::top));
        return new UnpackedSheet(sheet, file, merged, remarks);
    }
}
