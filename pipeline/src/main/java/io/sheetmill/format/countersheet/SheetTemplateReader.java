package io.sheetmill.format.countersheet;

import io.sheetmill.format.binding.Placeholders;
import io.sheetmill.format.binding.SvgDeckInputs;
import io.sheetmill.item.SheetTemplate;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.problem.Problems;
import io.sheetmill.problem.Severity;
import io.sheetmill.scene.Box;
import io.sheetmill.scene.Node;
import io.sheetmill.scene.Stroke;
import io.sheetmill.template.Drawing;
import io.sheetmill.template.Edits;
import io.sheetmill.template.Variables;
import io.sheetmill.template.dom.Element;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the printed sheets' size, boxes, backgrounds and mark styles from an SVG's specially named elements. */
record SheetTemplateReader(SvgDeckInputs inputs, Drawing drawing) {

    /** As a share of the smaller box. */
    private static final double LEAST_OVERLAP = 0.1;

    SheetTemplate read(Problems problems) {
        return new SheetTemplate(
                drawing.page(),
                boxes(problems),
                drawing.userUnit(),
                background("cs_background_front", problems),
                background("cs_background_back", problems),
                strokeOf("cs_regstyle"),
                strokeOf("cs_foldstyle"),
                new SheetTemplate.Document(drawing.file(), drawing.toPage(), this::drawUnfilled));
    }

    private List<Box> boxes(Problems problems) {
        Element layer = layer(List.of("cs_layout", "countersheet_layout"));
        if (layer == null) {
            return List.of();
        }
        List<Box> boxes = new ArrayList<>();
        for (Element child : layer.children()) {
            Box box =
                    child.name().equals("rect") || child.name().equals("use") ? drawing.visualBounds(child) : Box.NONE;
            if (boxes.stream().anyMatch(earlier -> overlap(earlier, box))) {
                problems.warn(
                        child.origin(),
                        "the layout box " + child + " overlaps an earlier one, so items will cover each other",
                        "move it, or delete it if it is a stray copy");
            }
            if (box.hasArea()) {
                boxes.add(box);
            }
        }
        return List.copyOf(boxes);
    }

    /** Boxes that only share their outlines do not count. */
    private static boolean overlap(Box one, Box other) {
        Box both = one.intersection(other);
        return both.width() > LEAST_OVERLAP * Math.min(one.width(), other.width())
                && both.height() > LEAST_OVERLAP * Math.min(one.height(), other.height())
                && other.hasArea();
    }

    private SheetTemplate.@Nullable Background background(String label, Problems problems) {
        Element layer = layer(List.of(label));
        return layer == null ? null : SheetBackground.of(layer, inputs, problems);
    }

    private @Nullable Stroke strokeOf(String id) {
        Element element = drawing.byId(id);
        return element == null ? null : drawing.strokeOf(element);
    }

    private @Nullable Element layer(List<String> names) {
        String suffix = inputs.options().conventions().layerSuffix();
        List<String> labels = new ArrayList<>();
        if (!suffix.isEmpty()) {
            names.forEach(name -> labels.addAll(List.of(name + "_" + suffix, name + " " + suffix)));
        }
        labels.addAll(names);
        for (String label : labels) {
            for (Element element : drawing.elements()) {
                if (element.isLayer() && label.equals(element.attribute("inkscape:label"))) {
                    return element;
                }
            }
        }
        return null;
    }

    /** Draws the whole page as it stands, with no row filled in. */
    private Node drawUnfilled(Problems problems) {
        Set<Element> blank = new LinkedHashSet<>();
        for (Element element : drawing.elements()) {
            if (element.name().equals("image") && !hasPicture(element, problems)) {
                blank.add(element);
            }
        }
        Edits edits = new Edits();
        blank.forEach(edits::remove);
        return drawing.template(drawing.root(), new Variables(blank, Set.of()), inputs.cellFiles(), problems)
                .draw(edits, problems);
    }

    /** An image that every row replaces need not have a picture of its own, so its lack stops nothing here. */
    private boolean hasPicture(Element image, Problems problems) {
        try {
            // Lesser faults are reported when the whole page is drawn.
            drawing.template(image, Variables.NONE, inputs.cellFiles(), problem -> {})
                    .draw(new Edits(), problem -> {});
            return true;
        } catch (ProblemException missing) {
            if (new Placeholders(drawing, List.of(image)).names().isEmpty()) {
                problems.report(missing.problem().as(Severity.NOTE));
            }
            return false;
        }
    }
}
