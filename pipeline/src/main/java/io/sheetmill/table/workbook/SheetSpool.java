package io.sheetmill.table.workbook;

import io.sheetmill.problem.Origin;

/** An unpacked sheet: a temporary file with the row, column and text of each cell that is not empty. */
public final class SheetSpool {
    /** Stands in the place of a row's number after the last cell. */
    static final int END = 0;

    private final Origin sheet;
    private final WorkbookTempFile file = new WorkbookTempFile();

    SheetSpool(Origin sheet) {
        this.sheet = sheet;
    }

    SheetSpoolWriter fill() {
        return new SheetSpoolWriter(sheet, file);
    }

    /** Starts a pass at the first row. Passes are independent of each other. */
    public SheetSpoolReader open() {
        return new SheetSpoolReader(file.input());
    }

    void discard() {
        file.close();
    }
}
