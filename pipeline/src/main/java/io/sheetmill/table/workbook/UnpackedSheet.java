package io.sheetmill.table.workbook;

import io.sheetmill.files.ScratchFile;
import io.sheetmill.problem.Origin;
import io.sheetmill.table.Rows;
import java.util.List;

/** A worksheet that a {@link SheetSpoolWriter} has written to a temporary file. */
record UnpackedSheet(Origin origin, ScratchFile spool, List<MergedCells.Range> merged, SheetRemarks remarks) {
    /** Starts a pass that leaves out the first {@code margin} columns. */
    Rows open(int margin) {
        return new SheetSpoolReader(this, margin);
    }
}
