package io.sheetmill.format.binding;

import io.sheetmill.format.input.DropInConventions;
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

/** Reads a cell as styled text, or as the value of an SVG attribute or a CSS property. Safe for many threads. */
final class CellValueParser {
    private static final Set<String> PAINTS =
            Set.of("linearGradient", "radialGradient", "pattern", "meshgradient", "solidColor", "hatch");

    private final Drawing drawing;
    private final CellMarkup markup;
    private final boolean marksUpSubstitutes;
    private final Map<String, String> paints = new HashMap<>();

    CellValueParser(SvgDeckInputs inputs, BindingRules rules) {
        DropInConventions conventions = inputs.options().conventions();
        this.drawing = inputs.drawing();
        this.marksUpSubstitutes = rules == BindingRules.BY_ID_OR_LABEL;
        Set<EmphasisMark> textInWords = EnumSet.noneOf(EmphasisMark.class);
        if (!conventions.pairsAnySlashes()) {
            textInWords.add(EmphasisMark.ITALIC);
        }
        if (rules == BindingRules.BY_ID_OR_LABEL) {
            textInWords.add(EmphasisMark.BOLD);
        }
        CellText.Icon icon =
                new CellText.Icon(conventions.iconPlaceholder(), conventions.iconScale(), conventions.iconLowering());
        this.markup = new CellMarkup(inputs.options().markup(), textInWords, icon);
        indexPaints();
    }

    List<CellText> text(String cell, CellMarkup.Spans spans) {
        return markup.parse(cell, spans);
    }

    /** Returns what stands in for {@code %header%}. */
    List<CellText> substitute(String cell, CellMarkup.Spans spans) {
        return marksUpSubstitutes ? markup.parse(cell, spans) : List.of(CellText.of(cell));
    }

    /** Returns the value for an {@code id[...]} column, with {@code <other} and the names of paints resolved. */
    String attributeValue(HeaderColumn column, RowCopy copy) {
        String value = Words.trim(copy.value(column));
        if (value.startsWith("<")) {
            return copied(column, Words.trim(value.substring(1)), copy.origin(column));
        }
        boolean isPaint = column.detail().equals("fill") || column.detail().equals("stroke");
        return isPaint ? paints.getOrDefault(value, value) : value;
    }

    private String copied(HeaderColumn column, String id, Origin cell) {
        Element other = drawing.byId(id);
        if (other == null) {
            List<String> ids = new BindableNames(drawing.root(), BindingRules.BY_ID).namesFor(column.kind());
            throw new ProblemException(
                    cell, "there is no element " + Problem.quote(id) + " to copy from", Spelling.hint(id, ids, "ids"));
        }
        if (column.kind() == HeaderColumn.Kind.PROPERTY) {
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
