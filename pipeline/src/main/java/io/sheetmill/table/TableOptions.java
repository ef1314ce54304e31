package io.sheetmill.table;

import org.jspecify.annotations.Nullable;

/**
 * Settles what would otherwise be told from the file.
 *
 * @param encoding the name of a character set
 * @param separator the sign between cells
 * @param worksheet the name of a sheet in a workbook
 */
public record TableOptions(
        @Nullable String encoding,
        @Nullable Character separator,
        @Nullable String worksheet) {
    /** Tells everything from the file. */
    public static final TableOptions DETECT = new TableOptions(null, null, null);
}
