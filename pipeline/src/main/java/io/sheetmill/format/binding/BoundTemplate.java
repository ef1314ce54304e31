package io.sheetmill.format.binding;

import io.sheetmill.problem.Origin;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.problem.Problems;
import io.sheetmill.scene.Node;
import io.sheetmill.scene.Size;
import io.sheetmill.scene.Transform;
import io.sheetmill.table.Row;
import io.sheetmill.template.Edits;
import io.sheetmill.template.Template;
import io.sheetmill.template.dom.Element;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** A compiled template with the columns that act on it, their globs resolved. Safe for many threads. */
final class BoundTemplate {
    private final Template template;
    private final Size size;
    private final Transform toOrigin;
    private final CellReader cells;
    private final Contents contents;
    private final Removals removals;
    private final List<Target> settings = new ArrayList<>();
    private final boolean showsNumber;

    /** Takes {@code whole} as everything that the columns may mean, in this template or another of the same items. */
    BoundTemplate(
            Binder binder, Stencil stencil, boolean drawsRect, List<Column> columns, Scope whole, Problems problems) {
        Scope scope = stencil.scope();
        Set<Element> variable = new LinkedHashSet<>();
        for (Column column : columns) {
            variable.addAll(scope.reachOf(column));
            if (column.isSetting() && scope.binds(column)) {
                settings.add(new Target(column, scope.targetsOf(column)));
            }
        }
        List<Element> hidden = drawsRect ? List.of() : List.of(stencil.rect());
        variable.addAll(hidden);
        this.template = binder.templates().of(stencil.top(), variable, problems);
        this.size = stencil.bounds().size();
        this.toOrigin =
                Transform.translation(-stencil.bounds().x(), -stencil.bounds().y());
        this.cells = binder.cells();
        this.contents = new Contents(columns, scope, cells);
        this.removals = new Removals(columns, scope, whole, hidden);
        this.showsNumber = columns.contains(Column.AUTONUMBER) && scope.binds(Column.AUTONUMBER);
    }

    Size size() {
        return size;
    }

    boolean showsNumber() {
        return showsNumber;
    }

    /** Tells whether a cell of {@code row} that this template shows holds {@code text}. */
    boolean brings(String text, Row row) {
        return contents.brings(text, row);
    }

    Node draw(Copy copy) {
        Edits edits = new Edits();
        contents.apply(copy, edits);
        removals.apply(copy, edits);
        for (Target target : settings) {
            try {
                set(target, copy, edits);
            } catch (ProblemException failure) {
                copy.problems().fail(failure);
            }
        }
        return template.draw(edits, copy.problems()).transformed(toOrigin);
    }

    private void set(Target target, Copy copy, Edits edits) {
        Column column = target.column();
        String value = cells.setting(column, copy);
        Origin cell = copy.origin(column);
        for (Element element : target.elements()) {
            if (column.kind() == Column.Kind.PROPERTY) {
                edits.setProperty(element, column.detail(), value, cell);
            } else {
                edits.setAttribute(element, column.detail(), value, cell);
            }
        }
    }
}
