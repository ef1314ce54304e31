package io.sheetmill.format.binding;

import io.sheetmill.item.BadRowException;
import io.sheetmill.item.Break;
import io.sheetmill.item.Copies;
import io.sheetmill.item.Face;
import io.sheetmill.item.Item;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.problem.Problems;
import io.sheetmill.table.Row;
import io.sheetmill.table.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** A header row, bound to a drawing: it turns the rows below it into items. It serves one pass, on one thread. */
public final class Header {
    private final Binder binder;
    private final Row row;
    private final Problems problems;
    private final Side front;
    private final @Nullable Column backColumn;
    private final @Nullable Side back;
    private final Legend legend;
    private final List<Problem> slips;
    private final List<Column> idle = new ArrayList<>();
    private boolean warnedOfWidth;

    Header(
            Binder binder,
            Row row,
            List<Column> columns,
            boolean startsWithCount,
            @Nullable Stencil frontBase,
            @Nullable Stencil backBase,
            Problems problems) {
        this.binder = binder;
        this.row = row;
        this.problems = problems;
        List<Column> frontColumns = new ArrayList<>();
        List<Column> backColumns = new ArrayList<>();
        Column divider = null;
        for (Column column : columns) {
            if (column.kind() == Column.Kind.BACK) {
                refuseSecond(divider, column);
                divider = column;
            } else if (divider != null) {
                backColumns.add(column);
            } else {
                frontColumns.add(column);
                if (column.onBothSides() && column.kind() != Column.Kind.NAME) {
                    backColumns.add(column);
                }
            }
        }
        this.slips = columns.stream()
                .flatMap(column -> StyleSlips.in(row, column).stream())
                .toList();
        this.backColumn = divider;
        this.legend = new Legend(row, columns, startsWithCount);
        this.front = new Side(binder, row, frontColumns, frontBase, problems);
        this.back = divider == null ? null : new Side(binder, row, backColumns, backBase, problems);
        for (Column column : columns) {
            boolean isUsed = front.uses(column) || (back != null && back.uses(column));
            if (!isUsed && column.kind() != Column.Kind.BACK) {
                idle.add(column);
            }
        }
    }

    /** Tells whether a header cell is {@code name}, in any letter case and whatever its default. */
    public static boolean isCalled(String cell, String name) {
        return Words.is(Column.nameIn(cell), name);
    }

    /** Returns {@code data} with this header's defaults in its empty cells. */
    public Row withDefaults(Row data) {
        return legend.withDefaults(data);
    }

    /** Returns the place of the first column called {@code name} that matches nothing, which no longer counts as idle. */
    public OptionalInt claim(String name) {
        for (Column column : idle) {
            if (isCalled(row.cell(column.index()), name)) {
                idle.remove(column);
                return OptionalInt.of(column.index());
            }
        }
        return OptionalInt.empty();
    }

    /** Returns a warning for each column that has no effect. */
    public List<Problem> idleColumns() {
        List<Problem> warnings = new ArrayList<>(slips);
        for (Column column : idle) {
            if (!binder.isMentionedInCells(column)) {
                Side side = back != null && backColumn != null && column.index() > backColumn.index() ? back : front;
                warnings.add(Mismatches.unmatched(row, column, side.scope(), binder.everything()));
            }
        }
        return warnings;
    }

    /** Tells whether items can differ from their template at all. */
    public boolean editsAnything() {
        return front.editsAnything() || (back != null && back.editsAnything());
    }

    public boolean allowsBacks() {
        return backColumn != null;
    }

    public boolean givesBackTo(Row data) {
        if (backColumn == null) {
            return false;
        }
        String cell = backColumn.valueIn(data);
        return Words.is(cell, "BACK") || Column.isYes(cell);
    }

    /**
     * Makes the item of a row, doing no more than its size takes.
     *
     * @throws BadRowException if the fault lies in the row
     * @throws ProblemException if it lies in the header's own template
     */
    public Item item(Row data, Copies copies, Break breakAfter) {
        Side reverse = givesBackTo(data) ? back : null;
        front.prepare();
        if (reverse != null) {
            reverse.prepare();
        }
        warnOfExtraCells(data);
        try {
            Row full = binder.includes().expand(data, problems);
            return new Item(
                    data.origin(),
                    front.nameIn(full),
                    reverse == null ? null : reverse.nameIn(full),
                    copies,
                    breakAfter,
                    faceOf(front, full),
                    reverse == null ? null : faceOf(reverse, full),
                    legend.fieldsOf(full));
        } catch (ProblemException fault) {
            throw new BadRowException(fault.orAt(data.origin()));
        }
    }

    private Face faceOf(Side side, Row data) {
        List<BoundTemplate> stack = side.stackFor(data);
        if (!stack.isEmpty()) {
            return new StackedFace(stack, data);
        }
        if (backColumn != null && !side.equals(front)) {
            throw new ProblemException(
                    data.originOf(backColumn.index()),
                    "the back has no template",
                    "end the first header cell with \">\" to use the front's, or name one in a \"+\" column after BACK");
        }
        throw new ProblemException(
                data.origin(),
                "the row has no template",
                "name one in the first cell of the header on " + row.origin().lineName() + ", or in a \"+\" column");
    }

    private void refuseSecond(@Nullable Column first, Column second) {
        if (first != null) {
            throw new ProblemException(
                    row.originOf(second.index()),
                    "the header has a second BACK column",
                    "an item has one back: remove it");
        }
    }

    private void warnOfExtraCells(Row data) {
        for (int i = row.cells().size(); i < data.cells().size() && !warnedOfWidth; i++) {
            if (!data.cell(i).isBlank()) {
                warnedOfWidth = true;
                problems.warn(
                        data.originOf(i),
                        "cells beyond the header are ignored, such as " + Problem.quote(data.cell(i)),
                        "give the column a header, or put quotes around a cell that holds the separator");
            }
        }
    }
}
