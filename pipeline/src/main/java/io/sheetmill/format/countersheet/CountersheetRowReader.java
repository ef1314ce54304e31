package io.sheetmill.format.countersheet;

import io.sheetmill.format.binding.BoundHeader;
import io.sheetmill.format.binding.ColumnBinder;
import io.sheetmill.format.binding.CopyCounts;
import io.sheetmill.item.Break;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.problem.Problems;
import io.sheetmill.table.Row;
import io.sheetmill.table.Rows;
import io.sheetmill.table.Words;
import org.jspecify.annotations.Nullable;

/**
 * Reads the rows of a {@code countersheet} table that make items, each with the header above it. It reads one item
 * ahead, since an {@code ENDROW} or {@code ENDBOX} belongs to the item before it.
 */
final class CountersheetRowReader implements AutoCloseable {
    /** A row that makes an item. */
    record Entry(BoundHeader header, Row row, Break breakAfter) {}

    private final Rows rows;
    private final Row first;
    private final ColumnBinder binder;
    private final Problems problems;
    private final boolean checksColumns;
    private @Nullable BoundHeader header;
    private @Nullable Row ahead;
    private Break passed = Break.NONE;

    /** Takes {@code rows} as what follows the header {@code first}. */
    CountersheetRowReader(Rows rows, Row first, ColumnBinder binder, Problems problems, boolean checksColumns) {
        this.rows = rows;
        this.first = first;
        this.binder = binder;
        this.problems = problems;
        this.checksColumns = checksColumns;
    }

    static Break breakIn(Row row) {
        if (Words.is(row.cell(0), "ENDROW")) {
            return Break.ROW;
        }
        return Words.is(row.cell(0), "ENDBOX") ? Break.BOX : Break.NONE;
    }

    @Nullable
    Entry next() {
        if (header == null) {
            header = bind(first);
            ahead = nextData();
        }
        BoundHeader own = header;
        Row row = ahead;
        if (row == null) {
            return null;
        }
        ahead = nextData();
        return new Entry(own, row, passed);
    }

    @Override
    public void close() {
        rows.close();
    }

    private @Nullable Row nextData() {
        passed = Break.NONE;
        boolean afterBlank = false;
        boolean underBadHeader = false;
        for (Row row = rows.next(); row != null; row = rows.next()) {
            boolean isBlank = row.isBlank();
            Break kind = breakIn(row);
            if (kind != Break.NONE) {
                passed = passed == Break.BOX ? Break.BOX : kind;
                warnOfCellsAfterBreak(row);
            } else if (!isBlank && isHeader(row, afterBlank)) {
                try {
                    header = bind(row);
                    underBadHeader = false;
                } catch (ProblemException failure) {
                    problems.fail(orMiscounted(failure, row));
                    problems.report(
                            Problem.note(row.origin(), "the rows from here to the next header are not checked", ""));
                    underBadHeader = true;
                }
            } else if (!isBlank && !underBadHeader && !binder.leavesOut(row.cell(0))) {
                return row;
            }
            afterBlank = isBlank;
        }
        return null;
    }

    /** An empty first cell is one copy, unless a block has just ended and the row reads as a header. */
    private boolean isHeader(Row row, boolean afterBlank) {
        if (!CopyCounts.isCount(row.cell(0))) {
            return true;
        }
        return afterBlank
                && Words.trim(row.cell(0)).isEmpty()
                && row.cells().stream().anyMatch(cell -> binder.addsTemplate(cell) || binder.bindsExactly(cell));
    }

    /** A row whose count is no number is read as a header, which is seldom what its author meant. */
    private static ProblemException orMiscounted(ProblemException failure, Row row) {
        Problem problem = failure.problem();
        return problem.origin().equals(row.originOf(0))
                ? new ProblemException(
                        Problem.error(
                                problem.origin(),
                                problem.message(),
                                problem.hint() + "; if this row is no header, start it with its number of copies"),
                        failure)
                : failure;
    }

    private BoundHeader bind(Row row) {
        BoundHeader bound = binder.overTemplate(row, problems);
        if (checksColumns) {
            bound.unusedColumns().forEach(problems::report);
        }
        return bound;
    }

    private void warnOfCellsAfterBreak(Row row) {
        for (int i = 1; i < row.cells().size(); i++) {
            if (!row.cell(i).isBlank()) {
                problems.warn(
                        row.originOf(i),
                        "cells after " + Words.trim(row.cell(0)) + " are ignored",
                        "give the item a row of its own");
                return;
            }
        }
    }
}
