package io.sheetmill.table.workbook;

import io.sheetmill.problem.Origin;
import io.sheetmill.table.Row;
import io.sheetmill.table.Rows;
import io.sheetmill.table.Table;
import io.sheetmill.table.TableBytes;
import java.io.IOException;
import java.lang.ref.Reference;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One sheet of a workbook, which is unpacked for the first pass and kept on disk for the others. */
public final class WorksheetTable implements Table {
    private final TableBytes source;
    private final Workbook workbook;
    private final String sheet;
    private final boolean isChosen;

    private WorksheetTable(TableBytes source, Workbook workbook, String sheet, boolean isChosen) {
        this.source = source;
        this.workbook = workbook;
        this.sheet = sheet;
        this.isChosen = isChosen;
    }

    public static Table of(TableBytes source, @Nullable String wanted) throws IOException {
        Workbook workbook = Workbook.open(source.file(), source.origin());
        return new WorksheetTable(source, workbook, workbook.choose(wanted), wanted != null);
    }

    @Override
    public TableBytes bytes() {
        return source;
    }

    @Override
    public String sheetName() {
        return sheet;
    }

    @Override
    public List<Table> visibleSheets() {
        if (isChosen) {
            return List.of(this);
        }
        return workbook.visibleSheets().stream()
                .<Table>map(name -> name.equals(sheet) ? this : new WorksheetTable(source, workbook, name, false))
                .toList();
    }

    @Override
    public Rows open() {
        SheetSpoolReader rows = spool().open();
        return new Rows() {
            private int line;

            @Override
            public @Nullable Row next() {
                List<String> cells = rows.next();
                return cells == null ? null : new Row(new Origin(source.name(), sheet, ++line, 0), cells);
            }
        };
    }

    private SheetSpool spool() {
        try {
            return workbook.unpack(sheet);
        } finally {
            Reference.reachabilityFence(source); // The workbook knows only its path.
        }
    }

    @Override
    public void close() {
        workbook.close();
        source.close();
    }
}
