package io.sheetmill.format.countersheet;

import io.sheetmill.format.binding.Placeholders;
import io.sheetmill.format.binding.SvgDeckInputs;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.problem.Problems;
import io.sheetmill.problem.Severity;
import io.sheetmill.scene.Node;
import io.sheetmill.template.Drawing;
import io.sheetmill.template.Edits;
import io.sheetmill.template.dom.Element;
import java.util.LinkedHashSet;
import java.util.Set;

/** Draws the whole page of an SVG template as it stands, with no row filled in. */
record UnfilledTemplatePage(SvgDeckInputs inputs) {
    Node draw(Problems problems) {
        Drawing drawing = inputs.drawing();
        Set<Element> blank = new LinkedHashSet<>();
        for (Element element : drawing.elements()) {
            if (element.name().equals("image") && !hasPicture(element, problems)) {
                blank.add(element);
            }
        }
        Edits edits = new Edits();
        blank.forEach(edits::remove);
        return drawing.template(drawing.root(), blank, inputs.cellFiles(), problems)
                .draw(edits, problems);
    }

    /** An image that every row replaces need not have a picture of its own, so its lack stops nothing here. */
    private boolean hasPicture(Element image, Problems problems) {
        try {
            // Lesser faults are reported when the whole page is drawn.
            inputs.drawing()
                    .template(image, Set.of(), inputs.cellFiles(), problem -> {})
                    .draw(new Edits(), problem -> {});
            return true;
        } catch (ProblemException missing) {
            if (Placeholders.in(image).isEmpty()) {
                problems.report(missing.problem().as(Severity.NOTE));
            }
            return false;
        }
    }
}
