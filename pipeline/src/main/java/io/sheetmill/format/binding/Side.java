package io.sheetmill.format.binding;

import io.sheetmill.problem.Problems;
import io.sheetmill.table.Row;
import io.sheetmill.table.Words;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The columns that describe the front of a header's items, or their back. For one thread. */
final class Side {
    private record Addition(String name, Column.Kind kind) {}

    private final Binder binder;
    private final @Nullable Stencil base;
    private final Problems problems;
    private final Scope scope;
    private final List<Column> columns;
    private final List<Column> additions;
    private final @Nullable Column name;
    private final BitSet used = new BitSet();
    private final Map<Addition, BoundTemplate> added = new HashMap<>();
    private List<BoundTemplate> bottom = List.of();

    Side(Binder binder, Row header, List<Column> typed, @Nullable Stencil base, Problems problems) {
        this.binder = binder;
        this.base = base;
        this.problems = problems;
        this.additions = typed.stream().filter(Column::addsTemplate).toList();
        // Which templates are added is only known row by row, so any part of the drawing may be meant.
        this.scope = base == null || !additions.isEmpty() ? binder.everything() : base.scope();
        Matching matching = new Matching(header, typed, scope);
        List<Column> bound = matching.bound();
        bound.forEach(column -> used.set(column.index()));
        this.name = bound.stream()
                .filter(column -> column.kind() == Column.Kind.NAME)
                .findFirst()
                .orElse(null);
        // A column that matches nothing may still fill a placeholder that another cell brings.
        this.columns = new ArrayList<>(bound);
        matching.unbound().stream().filter(Column::fillsPlaceholder).forEach(columns::add);
        if (columns.stream().noneMatch(Side::replacesAutonumber)) {
            columns.add(Column.AUTONUMBER);
        }
    }

    Scope scope() {
        return scope;
    }

    boolean uses(Column column) {
        return used.get(column.index());
    }

    boolean editsAnything() {
        return !additions.isEmpty() || columns.stream().anyMatch(scope::binds);
    }

    /** Compiles the template that all items have, unless that is done. */
    void prepare() {
        if (base != null && bottom.isEmpty()) {
            bottom = List.of(bind(base, true));
        }
    }

    @Nullable
    String nameIn(Row row) {
        String cell = name == null ? "" : Words.trim(name.valueIn(row));
        return cell.isEmpty() ? null : cell;
    }

    /** Returns the templates of a row, from the bottom up. */
    List<BoundTemplate> stackFor(Row row) {
        if (additions.isEmpty()) {
            return bottom;
        }
        List<BoundTemplate> stack = new ArrayList<>(bottom);
        for (Column column : additions) {
            String cell = Words.trim(column.valueIn(row));
            String template = cell.isEmpty() ? column.target() : cell;
            if (!template.isEmpty()) {
                stack.add(added.computeIfAbsent(
                        new Addition(template, column.kind()),
                        key -> bind(
                                binder.stencils().named(template, row.originOf(column.index())),
                                key.kind() == Column.Kind.TEMPLATE)));
            }
        }
        return stack;
    }

    private BoundTemplate bind(Stencil stencil, boolean drawsRect) {
        return new BoundTemplate(binder, stencil, drawsRect, columns, scope, problems);
    }

    private static boolean replacesAutonumber(Column column) {
        return column.kind() == Column.Kind.CONTENT && column.target().equals(Column.AUTONUMBER.target());
    }
}
