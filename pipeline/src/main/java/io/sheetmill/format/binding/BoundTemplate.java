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

/** A compiled template with the columns that edit it, which draws a row. Safe for many threads. */
final class BoundTemplate {
    private final Template template;
    private final Size size;
    private final Transform toOrigin;
    private final CellValueParser cells;
    private final ContentEdits contentEdits;
    private final RemovalEdits removalEdits;
    private final List<ColumnTarget> attributeTargets = new ArrayList<>();
    private final boolean showsNumber;

    /** Takes {@code whole} as everything that the columns may mean, in this template or another of the same items. */
    BoundTemplate(
            ColumnBinder binder,
            TemplateRegion region,
            boolean drawsRect,
            List<HeaderColumn> columns,
            BindableNames whole,
            Problems problems) {
        BindableNames bindable = region.bindable();
        Set<Element> variable = new LinkedHashSet<>();
        for (HeaderColumn column : columns) {
            variable.addAll(bindable.reachOf(column));
            if (column.setsAttribute() && bindable.binds(column)) {
                attributeTargets.add(new ColumnTarget(column, bindable.targetsOf(column)));
            }
        }
        List<Element> hidden = drawsRect ? List.of() : List.of(region.rect());
        variable.addAll(hidden);
        this.template = binder.templateCache().of(region.top(), variable, problems);
        this.size = region.bounds().size();
        this.toOrigin =
                Transform.translation(-region.bounds().x(), -region.bounds().y());
        this.cells = binder.cells();
        this.contentEdits = new ContentEdits(columns, bindable, cells);
        this.removalEdits = new RemovalEdits(columns, bindable, whole, hidden);
        this.showsNumber = columns.contains(HeaderColumn.AUTONUMBER) && bindable.binds(HeaderColumn.AUTONUMBER);
    }

    Size size() {
        return size;
    }

    boolean showsNumber() {
        return showsNumber;
    }

    /** Tells whether a cell of {@code row} that this template shows holds {@code text}. */
    boolean showsCellWith(String text, Row row) {
        return contentEdits.showsCellWith(text, row);
    }

    Node draw(RowCopy copy) {
        Edits edits = new Edits();
        contentEdits.apply(copy, edits);
        removalEdits.apply(copy, edits);
        for (ColumnTarget target : attributeTargets) {
            try {
                set(target, copy, edits);
            } catch (ProblemException failure) {
                copy.problems().fail(failure);
            }
        }
        return template.draw(edits, copy.problems()).transformed(toOrigin);
    }

    private void set(ColumnTarget target, RowCopy copy, Edits edits) {
        HeaderColumn column = target.column();
        String value = cells.attributeValue(column, copy);
        Origin cell = copy.origin(column);
        for (Element element : target.elements()) {
            if (column.kind() == HeaderColumn.Kind.PROPERTY) {
                edits.setProperty(element, column.detail(), value, cell);
            } else {
                edits.setAttribute(element, column.detail(), value, cell);
            }
        }
    }
}
