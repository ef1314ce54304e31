package io.sheetmill.format.binding;

import io.sheetmill.problem.Problems;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Warns of the columns of one pass that have no effect. One that matches nothing may fill a placeholder that a later cell
 * brings, so if the rows are still arriving, its warning waits for the last of them. One that matches something can only
 * be judged after its last row.
 */
public final class UnusedColumnWarnings {
    private final ColumnBinder binder;
    private final Problems problems;
    private final List<BoundHeader> waiting = new ArrayList<>();
    private @Nullable BoundHeader current;

    public UnusedColumnWarnings(ColumnBinder binder, Problems problems) {
        this.binder = binder;
        this.problems = problems;
    }

    /** Takes the header of the rows that follow. */
    public void check(BoundHeader header) {
        endBlock();
        current = header;
        if (binder.warnsLate() && header.mayFillPlaceholdersInCells()) {
            waiting.add(header);
        } else {
            header.unusedColumns().forEach(problems::report);
        }
    }

    public void finish() {
        endBlock();
        waiting.forEach(header -> header.unusedColumns().forEach(problems::report));
    }

    private void endBlock() {
        if (current != null) {
            current.idleColumns().forEach(problems::report);
        }
    }
}
