package io.sheetmill.table.workbook;

import io.sheetmill.files.ScratchFile;
import io.sheetmill.problem.Limit;
import io.sheetmill.problem.Origin;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;

/**
 * Writes the row, column and text of each cell of a sheet that is not empty to a temporary file, within the size
 * limits. Rows and columns count from 1.
 */
final class SheetSpoolWriter {
    /** Stands in the place of a row's number after the last cell. */
    static final int END = 0;

    /** As many as LibreOffice's very large sheets have, and sixteen times Excel's. */
    private static final int MOST_ROWS = 1 << 24;

    private static final int BYTES_AROUND_TEXT = 3 * Integer.BYTES;

    private final Origin sheet;
    private final DataOutputStream spool;
    private int lastRow = 1;

    SheetSpoolWriter(Origin sheet, ScratchFile file) {
        this.sheet = sheet;
        this.spool = new DataOutputStream(file.output());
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

    void put(int row, int column, String text) throws IOException {
        if (text.isEmpty()) {
            return;
        }
        if (row < lastRow || row > MOST_ROWS || column < 1) {
            throw new IOException("a cell is out of place in row " + row);
        }
        lastRow = row;
        checkColumn(row, column);
        Limit.CELL_SIZE.check(text.length(), at(row, column), WorkbookProblems.LONG_CELL);
        byte[] bytes = text.replace("\r\n", "\n").replace('\r', '\n').getBytes(StandardCharsets.UTF_8);
        expect(row, 1, bytes.length, 1);
        try {
            spool.writeInt(row);
            spool.writeInt(column);
            spool.writeInt(bytes.length);
            spool.write(bytes);
        } catch (IOException failure) {
            throw WorkbookProblems.noScratchSpace(failure);
        }
    }

    void finish() {
        try (spool) {
            spool.writeInt(END);
        } catch (IOException failure) {
            throw WorkbookProblems.noScratchSpace(failure);
        }
    }
}
