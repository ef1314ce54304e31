package io.sheetmill.table;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Settles what would otherwise be told from the file.
 *
 * @param encoding the name of a character set
 * @param separator the sign between cells
 * @param worksheets the names of sheets in a workbook, of which {@code *} means all
 * @param language whose conventions a workbook's dates and numbers follow
 */
public record TableOptions(
        @Nullable String encoding,
        @Nullable Character separator,
        List<String> worksheets,
        @Nullable Locale language) {
    /** Tells everything from the file. */
    public static final TableOptions DETECT = new TableOptions(null, null);

    /** Settles how text is read, and nothing of workbooks. */
    public TableOptions(@Nullable String encoding, @Nullable Character separator) {
        this(encoding, separator, List.of(), null);
    }
}
