package io.sheetmill.table.workbook;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Lists and reads the sheets of a workbook in one file format: .xlsx, .xls or .ods. */
interface WorkbookReader extends AutoCloseable {
    /**
     * A worksheet as the workbook lists it.
     *
     * @param isEmpty whether it is plain that no cell has a value
     * @param address where the reader finds it again
     */
    record Tab(String name, boolean isVisible, boolean isEmpty, String address) {}

    /** Leaves out the tabs that hold a chart or a macro. */
    List<Tab> tabs() throws IOException;

    /** Delivers the cells of a sheet, row by row, as they show in {@code language}. */
    void read(Tab tab, @Nullable Locale language, SheetSpoolWriter cells) throws IOException;

    /** Frees any temporary file. */
    @Override
    default void close() {}
}
