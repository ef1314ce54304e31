package io.sheetmill.format.binding;

import io.sheetmill.problem.Problems;
import java.util.ArrayList;
import java.util.List;

/**
 * Warns of the columns of one pass that have no effect. A column may fill a placeholder that a later cell brings, so if
 * the rows are still arriving, the warning waits for the last of them.
 */
public final class UnusedColumnWarnings {
    private final ColumnBinder binder;
    private final Problems problems;
    private final List<BoundHeader> waiting = new ArrayList<>();

    public UnusedColumnWarnings(ColumnBinder binder, Problems problems) {
        this.binder = binder;
        this.problems = problems;
    }

    public void check(BoundHeader header) {
        if (binder.warnsLate() && header.mayFillPlaceholdersInCells()) {
            waiting.add(header);
        } else {
            header.unusedColumns().forEach(problems::report);
        }
    }

    public void finish() {
        waiting.forEach(header -> header.unusedColumns().forEach(problems::report));
    }
}
