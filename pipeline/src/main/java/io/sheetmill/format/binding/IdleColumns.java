package io.sheetmill.format.binding;

import io.sheetmill.item.Face;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.table.Row;
import io.sheetmill.table.Words;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Finds the columns of one header that match something, and yet change nothing: a colour that a span overrides, a text on
 * a hidden layer, a header that is repeated. It draws a row again with another value in a column's cell, and stops
 * looking at a column once that makes a difference, which for most is the first row. For one thread.
 */
final class IdleColumns {
    /** Values that may just repeat what the drawing says by its silence. */
    private static final Set<String> DEFAULTS = Set.of(
            "normal", "none", "auto", "start", "left", "top", "inline", "block", "butt", "miter", "nonzero", "ltr");

    private final Row header;
    private final List<HeaderColumn> columns;
    private final List<HeaderColumn> unproven;
    private final BitSet tried = new BitSet();

    IdleColumns(Row header, List<HeaderColumn> columns) {
        this.header = header;
        this.columns = columns;
        this.unproven = new ArrayList<>(columns);
        unproven.removeIf(column -> othersFor(column).isEmpty());
    }

    /** Tries the columns before {@code end} that have a value in {@code row}. */
    void test(Row row, int end, Function<Row, List<Face>> facesOf) {
        if (unproven.isEmpty()) {
            return;
        }
        Map<Row, List<Long>> known = new HashMap<>();
        Function<Row, List<Long>> looks = any -> known.computeIfAbsent(
                any,
                key -> facesOf.apply(key).stream()
                        .map(face -> face.draw(1, reportedWhenDrawn -> {}).fingerprint())
                        .toList());
        unproven.removeIf(column -> column.index() < end && asksForChange(column, row) && changes(column, row, looks));
    }

    /** Returns a problem for each column that has had values, and no effect. */
    List<Problem> problems() {
        return unproven.stream()
                .filter(column -> tried.get(column.index()))
                .map(column -> BindingProblems.idle(header, column, columns))
                .distinct()
                .toList();
    }

    private static boolean asksForChange(HeaderColumn column, Row row) {
        String value = Words.trim(column.valueIn(row));
        return column.kind() == HeaderColumn.Kind.OPTION
                ? Answer.of(value) == Answer.YES
                : !value.isEmpty() && !(column.setsAttribute() && DEFAULTS.contains(value));
    }

    private boolean changes(HeaderColumn column, Row row, Function<Row, List<Long>> looks) {
        tried.set(column.index());
        try {
            return Stream.of(row, withAllShown(row))
                    .anyMatch(base -> othersFor(column).stream()
                            .anyMatch(other -> !looks.apply(base.with(column.index(), other))
                                    .equals(looks.apply(base))));
        } catch (ProblemException usedAfterAll) {
            // A fault of the row's own is reported when it is drawn.
            return true;
        }
    }

    /** A column is not idle for styling what this row happens to leave out. */
    private Row withAllShown(Row row) {
        Row shown = row;
        for (HeaderColumn column : columns) {
            if (column.kind() == HeaderColumn.Kind.OPTION || column.kind() == HeaderColumn.Kind.CHOICE) {
                shown = shown.with(column.index(), column.kind() == HeaderColumn.Kind.OPTION ? "y" : "*");
            }
        }
        return shown;
    }

    /** A space is an empty cell that takes no default. */
    private static List<String> othersFor(HeaderColumn column) {
        return switch (column.kind()) {
            case CONTENT -> List.of(" ", "x");
            case OPTION, CHOICE -> List.of(" ");
            case ATTRIBUTE, PROPERTY -> List.of(" ", "#010203", "0.37", "serif", "0 0");
            case TEMPLATE, TEMPLATE_WITHOUT_RECT, NAME, BACK, BACK_PICTURE -> List.of();
        };
    }
}
