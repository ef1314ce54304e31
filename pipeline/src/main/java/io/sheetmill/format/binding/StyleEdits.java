package io.sheetmill.format.binding;

import static java.util.Objects.requireNonNull;

import io.sheetmill.problem.Origin;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.table.Words;
import io.sheetmill.template.Drawing;
import io.sheetmill.template.Edits;
import io.sheetmill.template.dom.Element;
import io.sheetmill.template.text.Placeholder;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Sets the attributes and properties of one template's elements: from a row's {@code id[…]} columns, and in placeholders. */
final class StyleEdits {
    /** A span does not take these from its text. */
    private static final Set<String> NOT_INHERITED =
            Set.of("opacity", "display", "filter", "transform", "baseline-shift", "x", "y", "dx", "dy", "rotate");

    /** A column's element, and the spans in it whose own style has to give way. */
    private record Target(HeaderColumn column, Element element, List<Element> spans) {}

    private record FilledValue(Placeholders.Value value, List<Placeholder> placeholders) {}

    private final CellValueParser cells;
    private final Map<String, HeaderColumn> fillers;
    private final List<Target> targets = new ArrayList<>();
    private final List<FilledValue> values = new ArrayList<>();
    private final Set<Element> centred;

    /** Takes the columns by the names of the placeholders that they fill, and the texts that are to stay {@code centred}. */
    StyleEdits(
            List<HeaderColumn> columns,
            Map<String, HeaderColumn> fillers,
            Set<Element> centred,
            BindableNames bindable,
            ColumnBinder binder) {
        this.cells = binder.cells();
        this.fillers = fillers;
        this.centred = centred;
        Set<Element> replaced = new HashSet<>();
        columns.stream()
                .filter(HeaderColumn::fillsPlaceholder)
                .forEach(column -> replaced.addAll(bindable.targetsOf(column)));
        for (HeaderColumn column : columns) {
            boolean wins = column.kind() == HeaderColumn.Kind.PROPERTY
                    && cells.rules() == BindingRules.MERGE
                    && !NOT_INHERITED.contains(column.detail());
            for (Element element : column.setsAttribute() ? bindable.targetsOf(column) : List.<Element>of()) {
                targets.add(new Target(
                        column,
                        element,
                        wins ? spansInTheWay(element, column.detail(), replaced, binder.drawing()) : List.of()));
            }
        }
        for (Placeholders.Value value : bindable.placeholders().values()) {
            List<Placeholder> placeholders = Placeholder.in(value.text(), fillers.keySet());
            if (!placeholders.isEmpty()) {
                values.add(new FilledValue(value, placeholders));
            }
        }
    }

    /** Returns the spans whose own style gives way, which it edits although no column names them. */
    List<Element> spans() {
        return targets.stream().flatMap(target -> target.spans.stream()).toList();
    }

    void apply(RowCopy copy, Edits edits) {
        for (Element text : centred) {
            edits.setProperty(text, "text-align", "center", text.origin());
        }
        for (FilledValue each : values) {
            String filled = Placeholder.fill(
                    each.value.text(), each.placeholders, placeholder -> Words.trim(copy.value(columnOf(placeholder))));
            set(
                    each.value.element(),
                    each.value.isProperty(),
                    each.value.name(),
                    filled,
                    copy.origin(columnOf(each.placeholders.get(0))),
                    edits);
        }
        for (Target target : targets) {
            try {
                set(target, copy, edits);
            } catch (ProblemException failure) {
                copy.problems().fail(failure);
            }
        }
    }

    private HeaderColumn columnOf(Placeholder placeholder) {
        return requireNonNull(fillers.get(placeholder.name()));
    }

    private void set(Target target, RowCopy copy, Edits edits) {
        HeaderColumn column = target.column;
        String value = cells.attributeValue(column, copy);
        boolean isProperty = column.kind() == HeaderColumn.Kind.PROPERTY;
        boolean isAlignment = column.detail().equals("text-align");
        if (value.isEmpty()
                && (isProperty
                        ? isAlignment && centred.contains(target.element)
                        : cells.rules() == BindingRules.MERGE)) {
            return;
        }
        Origin cell = copy.origin(column);
        set(target.element, isProperty, column.detail(), value, cell, edits);
        for (Element span : value.isEmpty() ? List.<Element>of() : target.spans) {
            // An alignment has to be stated there, to outrank a text-anchor beside it.
            edits.setProperty(span, column.detail(), isAlignment ? value : "inherit", cell);
        }
    }

    private static void set(Element element, boolean isProperty, String name, String value, Origin cell, Edits edits) {
        if (isProperty) {
            edits.setProperty(element, name, value, cell);
        } else {
            edits.setAttribute(element, name, value, cell);
        }
    }

    /** Returns what declares {@code property} within a text, or a group around one, if that covers all that the text will say. */
    private static List<Element> spansInTheWay(
            Element target, String property, Set<Element> replaced, Drawing drawing) {
        Element text = BindableNames.contentOf(target).orElse(target);
        if (!text.isText()) {
            return List.of();
        }
        Set<Element> declaring = Stream.concat(withParents(text, target), text.subtree().stream())
                .filter(part -> !part.equals(target))
                .filter(part -> drawing.styleOf(part).declares(property)
                        || (property.equals("text-align")
                                && drawing.styleOf(part).declares("text-anchor")))
                .collect(Collectors.toCollection(LinkedHashSet::new));
        List<Element> speaking = text.subtree().stream()
                .filter(part -> !part.ownText().isBlank())
                .toList();
        boolean coversAll = speaking.stream()
                .limit(replaced.contains(text) ? 1 : speaking.size())
                .allMatch(part -> withParents(part, target).anyMatch(declaring::contains));
        return coversAll ? List.copyOf(declaring) : List.of();
    }

    /** Returns {@code part} and the elements around it that lie within {@code top}. */
    private static Stream<Element> withParents(Element part, Element top) {
        return Stream.iterate(part, each -> each != null && !each.equals(top), Element::parent);
    }
}
