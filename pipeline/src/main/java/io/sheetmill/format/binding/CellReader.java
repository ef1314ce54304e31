package io.sheetmill.format.binding;

import io.sheetmill.problem.Origin;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.problem.Spelling;
import io.sheetmill.table.Words;
import io.sheetmill.template.CellText;
import io.sheetmill.template.Drawing;
import io.sheetmill.template.dom.Element;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Says what a cell means: as text, or as the value of an attribute or a property. Safe for many threads. */
final class CellReader {
    private static final Set<String> PAINTS =
            Set.of("linearGradient", "radialGradient", "pattern", "meshgradient", "solidColor", "hatch");

    private final Drawing drawing;
    private final Markup markup;
    private final boolean marksUpSubstitutes;
    private final Map<String, String> paints = new HashMap<>();

    CellReader(SvgDeckInputs materials, BindingRules manner) {
        Conventions conventions = materials.conventions();
        this.drawing = materials.drawing();
        this.marksUpSubstitutes = manner == BindingRules.BY_ID_OR_LABEL;
        Set<Mark> textInWords = EnumSet.noneOf(Mark.class);
        if (!conventions.pairsAnySlashes()) {
            textInWords.add(Mark.ITALIC);
        }
        if (manner == BindingRules.BY_ID_OR_LABEL) {
            textInWords.add(Mark.BOLD);
        }
        CellText.Icon icon =
                new CellText.Icon(conventions.iconPlaceholder(), conventions.iconScale(), conventions.iconLowering());
        this.markup = new Markup(materials.markup(), textInWords, icon);
        indexPaints();
    }

    List<CellText> text(String cell, Markup.Spans spans) {
        return markup.parse(cell, spans);
    }

    /** Returns what stands in for {@code %header%}. */
    List<CellText> substitute(String cell, Markup.Spans spans) {
        return marksUpSubstitutes ? markup.parse(cell, spans) : List.of(CellText.of(cell));
    }

    /** Returns the value for an {@code id[...]} column, with {@code <other} and the names of paints resolved. */
    String setting(Column column, Copy copy) {
        String value = Words.trim(copy.value(column));
        if (value.startsWith("<")) {
            return copied(column, Words.trim(value.substring(1)), copy.origin(column));
        }
        boolean isPaint = column.detail().equals("fill") || column.detail().equals("stroke");
        return isPaint ? paints.getOrDefault(value, value) : value;
    }

    private String copied(Column column, String id, Origin cell) {
        Element other = drawing.byId(id);
        if (other == null) {
            List<String> ids = new Scope(drawing.root(), BindingRules.BY_ID).namesFor(column.kind());
            throw new ProblemException(
                    cell, "there is no element " + Problem.quote(id) + " to copy from", Spelling.hint(id, ids, "ids"));
        }
        if (column.kind() == Column.Kind.PROPERTY) {
            return Objects.requireNonNullElse(other.property(column.detail()), "");
        }
        String value = other.attribute(column.detail());
        if (value == null) {
            throw new ProblemException(
                    cell,
                    "element " + Problem.quote(id) + " has no attribute " + Problem.quote(column.detail()) + " to copy",
                    "name another element, or type the value");
        }
        return value;
    }

    /** Inkscape keeps a gradient's colours in one element, and its geometry in another that links to the first. */
    private void indexPaints() {
        Map<String, String> firstLinkTo = new HashMap<>();
        List<String> ids = new ArrayList<>();
        for (Element element : drawing.elements()) {
            Element parent = element.parent();
            String id = element.id();
            if (id != null && parent != null && parent.name().equals("defs") && PAINTS.contains(element.name())) {
                ids.add(id);
                firstLinkTo.putIfAbsent(Objects.requireNonNullElse(element.attribute("href"), ""), id);
            }
        }
        for (String id : ids) {
            paints.put(id, "url(#" + firstLinkTo.getOrDefault("#" + id, id) + ")");
        }
    }
}
