package io.sheetmill.format.countersheet;

import io.sheetmill.format.binding.Placeholders;
import io.sheetmill.format.binding.SvgDeckInputs;
import io.sheetmill.item.SheetTemplate;
import io.sheetmill.problem.Origin;
import io.sheetmill.problem.Problems;
import io.sheetmill.scene.Node;
import io.sheetmill.template.CellText;
import io.sheetmill.template.Edits;
import io.sheetmill.template.Template;
import io.sheetmill.template.Variables;
import io.sheetmill.template.dom.Element;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A layer that lies under the items of each sheet side, with {@code %SHEET%} and {@code %SHEETS%} filled in. */
record SheetBackground(Template template, Origin origin, boolean showsTotal) implements SheetTemplate.Background {
    private static final String SHEET = "SHEET";
    private static final String SHEETS = "SHEETS";

    static SheetBackground of(Element layer, SvgDeckInputs inputs, Problems problems) {
        Placeholders placeholders = new Placeholders(inputs.drawing(), layer.subtree());
        Set<Element> numbered = new HashSet<>(placeholders.holdersOf(SHEET));
        numbered.addAll(placeholders.holdersOf(SHEETS));
        Template template = inputs.drawing()
                .template(layer, new Variables(numbered, Set.of(SHEET, SHEETS)), inputs.cellFiles(), problems);
        return new SheetBackground(
                template, layer.origin(), placeholders.names().contains(SHEETS));
    }

    @Override
    public Node draw(int sheet, int sheets, Problems problems) {
        Edits edits = new Edits();
        edits.substitute(SHEET, List.of(CellText.of(Integer.toString(sheet))), origin);
        edits.substitute(SHEETS, List.of(CellText.of(Integer.toString(sheets))), origin);
        return template.draw(edits, problems);
    }
}
