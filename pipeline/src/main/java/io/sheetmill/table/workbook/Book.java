package io.sheetmill.table.workbook;

import java.io.IOException;
import java.util.List;

/** The reader of one form of workbook. */
interface Book {
    /**
     * A worksheet as the workbook lists it.
     *
     * @param address where the reader finds it again
     */
    record Tab(String name, boolean isVisible, String address) {}

    List<Tab> tabs() throws IOException;

    /** Delivers the cells of a sheet, row by row. */
    void read(Tab tab, Cells cells) throws IOException;
}
