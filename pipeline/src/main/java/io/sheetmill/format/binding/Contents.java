package io.sheetmill.format.binding;

import io.sheetmill.problem.Origin;
import io.sheetmill.table.Row;
import io.sheetmill.table.Words;
import io.sheetmill.template.CellText;
import io.sheetmill.template.Edits;
import io.sheetmill.template.dom.Element;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Puts the cells of plain columns into one template's texts, images, clones and placeholders. */
final class Contents {
    /** A placeholder's column; a value that goes into an image's link is a file name, and takes no markup. */
    private record Substitution(Column column, boolean isInTemplate, boolean isInLink) {}

    private final CellReader cells;
    private final List<Target> targets = new ArrayList<>();
    private final List<Substitution> substitutions = new ArrayList<>();
    private final List<Column> shown = new ArrayList<>();
    private final List<Column> spanColumns = new ArrayList<>();

    Contents(List<Column> columns, Scope scope, CellReader cells) {
        this.cells = cells;
        for (Column column : columns) {
            List<Element> elements = scope.targetsOf(column);
            if (column.kind() == Column.Kind.CONTENT && !elements.isEmpty()) {
                targets.add(new Target(column, elements));
            }
            if (column.fillsPlaceholder()) {
                List<Element> mentions = scope.mentionsOf(column);
                boolean isInLink = mentions.stream().anyMatch(Contents::isLink);
                substitutions.add(new Substitution(column, !mentions.isEmpty(), isInLink));
            }
            if (column.kind() == Column.Kind.CONTENT && column.index() >= 0 && scope.binds(column)) {
                shown.add(column);
            }
            if (column.actsOnSpans()) {
                // The number after the text's id is of no account, and SpanColumns always writes 1.
                spanColumns.add(column.aimedAt(column.target().replaceAll("-\\d+-cs-", "-1-cs-")));
            }
        }
    }

    boolean brings(String text, Row row) {
        for (Column column : shown) {
            if (column.valueIn(row).contains(text)) {
                return true;
            }
        }
        return false;
    }

    void apply(Copy copy, Edits edits) {
        for (Target target : targets) {
            String value = copy.value(target.column());
            Origin cell = copy.origin(target.column());
            for (Element element : target.elements()) {
                if (isLink(element)) {
                    link(element, Words.trim(value), cell, edits);
                } else {
                    edits.setText(element, cells.text(value, spansIn(element.id(), copy)), cell);
                }
            }
        }
        boolean cellsMention = brings("%", copy.row());
        for (Substitution substitution : substitutions) {
            if (cellsMention || substitution.isInTemplate()) {
                Column column = substitution.column();
                String value = copy.value(column);
                List<CellText> phrases = substitution.isInLink()
                        ? List.of(CellText.of(value))
                        : cells.substitute(value, spansIn(column.target(), copy));
                edits.substitute(column.target(), phrases, copy.origin(column));
            }
        }
    }

    private Markup.Spans spansIn(@Nullable String text, Copy copy) {
        return spanColumns.isEmpty()
                ? Markup.Spans.PLAIN
                : new SpanColumns(spanColumns, text == null ? "" : text, copy, cells);
    }

    private static void link(Element element, String value, Origin cell, Edits edits) {
        if (value.isEmpty()) {
            edits.remove(element);
        } else {
            edits.setLink(element, value, cell);
        }
    }

    private static boolean isLink(Element element) {
        return element.name().equals("image") || element.name().equals("use");
    }
}
