package io.sheetmill.table.workbook;

import java.io.IOException;
import java.util.List;

/** Lists and reads the sheets of a workbook in one file format: .xlsx, .xls or .ods. */
interface WorkbookReader {
    /**
     * A worksheet as the workbook lists it.
     *
     * @param address where the reader finds it again
     */
    record Tab(String name, boolean isVisible, String address) {}

    List<Tab> tabs() throws IOException;

    /** Delivers the cells of a sheet, row by row. */
    void read(Tab tab, SheetSpoolWriter cells) throws IOException;
}
