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

/** Puts a row's cells into the texts, images, clones and placeholders of one template. */
final class ContentEdits {
    /** A placeholder's column; a value that goes into an image's link is a file name, and takes no markup. */
    private record Substitution(HeaderColumn column, boolean isInTemplate, boolean isInLink) {}

    private final CellValueParser cells;
    private final List<ColumnTarget> targets = new ArrayList<>();
    private final List<Substitution> substitutions = new ArrayList<>();
    private final List<HeaderColumn> shown = new ArrayList<>();
    private final List<HeaderColumn> spanColumns = new ArrayList<>();

    ContentEdits(List<HeaderColumn> columns, BindableNames bindable, CellValueParser cells) {
        this.cells = cells;
        for (HeaderColumn column : columns) {
            List<Element> elements = bindable.targetsOf(column);
            if (column.kind() == HeaderColumn.Kind.CONTENT && !elements.isEmpty()) {
                targets.add(new ColumnTarget(column, elements));
            }
            if (column.fillsPlaceholder()) {
                List<Element> mentions = bindable.mentionsOf(column);
                boolean isInLink = mentions.stream().anyMatch(ContentEdits::isLink);
                substitutions.add(new Substitution(column, !mentions.isEmpty(), isInLink));
            }
            if (column.kind() == HeaderColumn.Kind.CONTENT && column.index() >= 0 && bindable.binds(column)) {
                shown.add(column);
            }
            if (column.actsOnSpans()) {
                // The number after the text's id is of no account, and MarkedSpanStyler always writes 1.
                spanColumns.add(column.aimedAt(column.target().replaceAll("-\\d+-cs-", "-1-cs-")));
            }
        }
    }

    boolean showsCellWith(String text, Row row) {
        for (HeaderColumn column : shown) {
            if (column.valueIn(row).contains(text)) {
                return true;
            }
        }
        return false;
    }

    void apply(RowCopy copy, Edits edits) {
        for (ColumnTarget target : targets) {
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
        boolean cellsMention = showsCellWith("%", copy.row());
        for (Substitution substitution : substitutions) {
            if (cellsMention || substitution.isInTemplate()) {
                HeaderColumn column = substitution.column();
                String value = copy.value(column);
                List<CellText> phrases = substitution.isInLink()
                        ? List.of(CellText.of(value))
                        : cells.substitute(value, spansIn(column.target(), copy));
                edits.substitute(column.target(), phrases, copy.origin(column));
            }
        }
    }

    private CellMarkup.Spans spansIn(@Nullable String text, RowCopy copy) {
        return spanColumns.isEmpty()
                ? CellMarkup.Spans.PLAIN
                : new MarkedSpanStyler(spanColumns, text == null ? "" : text, copy, cells);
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
