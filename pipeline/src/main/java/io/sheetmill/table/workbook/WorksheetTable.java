package io.sheetmill.table.workbook;

import io.sheetmill.problem.Problems;
import io.sheetmill.table.Rows;
import io.sheetmill.table.Table;
import io.sheetmill.table.TableBytes;
import io.sheetmill.table.TableOptions;
import java.io.IOException;
import java.lang.ref.Reference;
import java.util.List;

/** One sheet of a workbook, which is unpacked for the first pass and kept on disk for the others. */
public record WorksheetTable(TableBytes source, Workbook workbook, String sheetName, boolean isChosen)
        implements Table {

    public static Table of(TableBytes source, TableOptions options, Problems problems) throws IOException {
        String wanted =
                options.worksheets().isEmpty() ? null : options.worksheets().get(0);
        Workbook workbook = new Workbook(source.file(), source.origin());
        return new WorksheetTable(source, workbook, workbook.choose(wanted), wanted != null);
    }

    @Override
    public TableBytes bytes() {
        return source;
    }

    @Override
    public List<Table> visibleSheets() {
        if (isChosen) {
            return List.of(this);
        }
        return workbook.visibleSheets().stream()
                .<Table>map(name -> name.equals(sheetName) ? this : new WorksheetTable(source, workbook, name, false))
                .toList();
    }

    @Override
    public Rows open() {
        try {
            return workbook.open(sheetName);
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
