package io.sheetmill.format.binding;

import io.sheetmill.table.Row;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Settles what the columns of one side name: exact spellings first, then loose ones. */
final class Matching {
    private final Row header;
    private final Scope scope;
    private final List<Column> bound = new ArrayList<>();
    private final List<Column> unbound = new ArrayList<>();

    Matching(Row header, List<Column> columns, Scope scope) {
        this.header = header;
        this.scope = scope;
        for (Column column : columns) {
            Column spelt = needsNoMatch(column) || scope.binds(column) ? column : respelt(column, columns);
            if (spelt == null) {
                unbound.add(column);
            } else {
                bound.add(spelt);
            }
        }
    }

    /** Returns the columns that have a meaning, spelt as the drawing spells them. */
    List<Column> bound() {
        return bound;
    }

    List<Column> unbound() {
        return unbound;
    }

    private static boolean needsNoMatch(Column column) {
        return column.addsTemplate() || column.actsOnSpans() || column.kind() == Column.Kind.NAME;
    }

    private @Nullable Column respelt(Column column, List<Column> all) {
        List<Column> meanings = scope.respellingsOf(column);
        if (meanings.size() > 1) {
            throw Mismatches.ambiguous(
                    column.target(), meanings.stream().map(Column::target).toList(), header.originOf(column.index()));
        }
        if (meanings.isEmpty() || all.stream().anyMatch(exact -> doSame(exact, meanings.get(0)))) {
            return null;
        }
        Column meant = meanings.get(0);
        for (Column earlier : bound) {
            if (doSame(earlier, meant) && earlier.onBothSides() == meant.onBothSides()) {
                throw Mismatches.rivals(header, earlier, meant);
            }
        }
        return meant;
    }

    private static boolean doSame(Column one, Column other) {
        return one.kind() == other.kind()
                && one.target().equals(other.target())
                && one.detail().equals(other.detail());
    }
}
