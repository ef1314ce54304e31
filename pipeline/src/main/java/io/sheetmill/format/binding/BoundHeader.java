package io.sheetmill.format.binding;

import static java.util.Objects.requireNonNull;

import io.sheetmill.item.BadRowException;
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
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A header row whose columns are bound to the elements of an SVG. It turns the rows below it into items, and serves one
 * pass over the table, on one thread.
 */
public final class BoundHeader {
    private final ColumnBinder binder;
    private final Row row;
    private final Problems problems;
    private final SideColumns front;
    private final @Nullable HeaderColumn backColumn;
    private final @Nullable HeaderColumn backPicture;
    private final @Nullable SideColumns back;
    private final IdleColumns idle;
    private final IntPredicate isShown = this::isShown;
    private final ItemFieldsReader fieldsReader;
    private final List<Problem> headerFaults;
    private final List<HeaderColumn> unused = new ArrayList<>();
    private boolean warnedOfWidth;

    BoundHeader(
            ColumnBinder binder,
            Row row,
            List<HeaderColumn> columns,
            boolean startsWithCount,
            ItemTemplates templates,
            Problems problems) {
        this.binder = binder;
        this.row = row;
        this.problems = problems;
        List<HeaderColumn> frontColumns = new ArrayList<>();
        List<HeaderColumn> backColumns = new ArrayList<>();
        HeaderColumn divider = null;
        this.backPicture = columns.stream()
                .filter(column -> column.kind() == HeaderColumn.Kind.BACK_PICTURE)
                .findFirst()
                .orElse(null);
        for (HeaderColumn column : columns) {
            if (column.kind() == HeaderColumn.Kind.BACK && divider != null) {
                throw new ProblemException(
                        row.originOf(column.index()),
                        "the header has a second BACK column",
                        "an item has one back: remove it");
            } else if (column.kind() == HeaderColumn.Kind.BACK) {
                divider = column;
            } else if (divider != null) {
                backColumns.add(column);
            } else {
                frontColumns.add(column);
                if ((column.onBothSides() || templates.backIsPage()) && column.kind() != HeaderColumn.Kind.NAME) {
                    backColumns.add(column);
                }
            }
        }
        this.headerFaults = Stream.concat(
                        columns.stream().flatMap(column -> PropertyTypoCheck.in(row, column).stream()),
                        Stream.of(frontColumns, backColumns).flatMap(side -> BindingProblems.repeatedNames(row, side)))
                .toList();
        this.backColumn = divider;
        this.fieldsReader = new ItemFieldsReader(row, columns, startsWithCount);
        this.front = new SideColumns(binder, row, frontColumns, templates.front(), problems);
        this.back = divider == null && !templates.backIsPage()
                ? null
                : new SideColumns(binder, row, backColumns, templates.back(), problems);
        this.idle = new IdleColumns(
                row,
                Stream.of(front, back)
                        .filter(Objects::nonNull)
                        .flatMap(side -> side.matched().stream())
                        .filter(column -> PropertyTypoCheck.in(row, column).isEmpty())
                        .distinct()
                        .toList(),
                binder.everything().placeholders());
        for (HeaderColumn column : columns) {
            boolean isUsed = front.uses(column) || (back != null && back.uses(column));
            if (!isUsed && column.kind() != HeaderColumn.Kind.BACK && !column.equals(backPicture)) {
                unused.add(column);
            }
        }
    }

    /** Tells whether a header cell is {@code name}, in any letter case and whatever its default. */
    public static boolean isCalled(String cell, String name) {
        return Words.is(HeaderColumn.nameIn(cell), name);
    }

    /** Returns {@code data} with this header's defaults in its empty cells. */
    public Row withDefaults(Row data) {
        return fieldsReader.withDefaults(data);
    }

    /** Returns the place of the first column called {@code name} that matches nothing. */
    public OptionalInt findUnused(String name) {
        return unused.stream()
                .mapToInt(HeaderColumn::index)
                .filter(index -> isCalled(row.cell(index), name))
                .findFirst();
    }

    /** Notes that the format has a use for the column at {@code index}, which is then not warned of. */
    public void claim(int index) {
        unused.removeIf(column -> column.index() == index);
    }

    /** Returns a warning for each column that has no effect. */
    public List<Problem> unusedColumns() {
        List<Problem> warnings = new ArrayList<>(headerFaults);
        for (HeaderColumn column : unused) {
            if (!binder.isMentionedInCells(column)) {
                SideColumns side =
                        back != null && backColumn != null && column.index() > backColumn.index() ? back : front;
                warnings.add(BindingProblems.unmatched(row, column, side.bindable(), binder.everything()));
            }
        }
        return warnings;
    }

    /** Returns a problem for each column that has changed nothing in the rows so far, although it matches something. */
    List<Problem> idleColumns() {
        return idle.problems();
    }

    /** Tells whether {@link #unusedColumns} has to look at every cell of the table. */
    boolean mayFillPlaceholdersInCells() {
        return unused.stream().anyMatch(HeaderColumn::fillsPlaceholder);
    }

    /** Tells whether items can differ from their template at all. */
    public boolean editsAnything() {
        return front.editsAnything() || (back != null && back.editsAnything());
    }

    public boolean allowsBacks() {
        return back != null || backPicture != null;
    }

    public boolean givesBackTo(Row data) {
        return !pictureIn(data).isEmpty() || drawsBack(data, reportedWithTheItem -> {});
    }

    private boolean drawsBack(Row data, Problems unclear) {
        if (backColumn == null) {
            return back != null;
        }
        String cell = backColumn.valueIn(data);
        return Words.is(cell, "BACK")
                || Answer.isYes(cell, binder.cells().rules(), data.originOf(backColumn.index()), unclear);
    }

    private String pictureIn(Row data) {
        return backPicture == null || Answer.of(backPicture.valueIn(data)) == Answer.NO
                ? ""
                : Words.trim(backPicture.valueIn(data));
    }

    private boolean isShown(int index) {
        return unused.stream()
                .noneMatch(column ->
                        column.index() == index && !(binder.hasAllRows() && binder.isMentionedInCells(column)));
    }

    /**
     * Makes the item of a row, doing no more than its size takes.
     *
     * @throws BadRowException if the fault lies in the row
     * @throws ProblemException if it lies in the header's own template
     */
    public Item item(Row data, Copies copies) {
        SideColumns reverse = drawsBack(data, problems) && pictureIn(data).isEmpty() ? back : null;
        front.prepare();
        if (reverse != null) {
            reverse.prepare();
        }
        warnOfExtraCells(data);
        try {
            Row full = binder.includes().expand(data, problems);
            Face face = faceOf(front, full);
            Face backFace = reverse != null
                    ? faceOf(reverse, full)
                    : backPicture == null || pictureIn(full).isEmpty()
                            ? null
                            : binder.pictureBack(pictureIn(full), full.originOf(backPicture.index()), face.size());
            // A countersheet row without a back may well have cells for one.
            boolean skipsBack =
                    reverse == null && backColumn != null && binder.cells().rules() == BindingRules.COUNTERSHEET;
            idle.test(
                    full,
                    skipsBack ? requireNonNull(backColumn).index() : Integer.MAX_VALUE,
                    other -> reverse == null
                            ? List.of(faceOf(front, other))
                            : List.of(faceOf(front, other), faceOf(reverse, other)));
            return new Item(
                    data.origin(),
                    front.nameIn(full),
                    reverse == null ? null : reverse.nameIn(full),
                    copies,
                    face,
                    backFace,
                    fieldsReader.fieldsOf(full, isShown));
        } catch (ProblemException fault) {
            throw new BadRowException(fault.orAt(data.origin()));
        }
    }

    private Face faceOf(SideColumns side, Row data) {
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
