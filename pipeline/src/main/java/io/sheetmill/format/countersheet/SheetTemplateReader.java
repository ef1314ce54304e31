package io.sheetmill.format.countersheet;

import io.sheetmill.format.binding.SvgDeckInputs;
import io.sheetmill.item.SheetTemplate;
import io.sheetmill.problem.Problems;
import io.sheetmill.scene.Box;
import io.sheetmill.scene.Stroke;
import io.sheetmill.template.Drawing;
import io.sheetmill.template.dom.Element;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the printed sheets' size, boxes, backgrounds and mark styles from an SVG's specially named elements. */
final class SheetTemplateReader {
    private final SvgDeckInputs inputs;
    private final Drawing drawing;

    private SheetTemplateReader(SvgDeckInputs inputs) {
        this.inputs = inputs;
        this.drawing = inputs.drawing();
    }

    static SheetTemplate read(SvgDeckInputs inputs, Problems problems) {
        SheetTemplateReader reader = new SheetTemplateReader(inputs);
        return new SheetTemplate(
                inputs.drawing().page(),
                reader.boxes(),
                inputs.drawing().userUnit(),
                reader.background("cs_background_front", problems),
                reader.background("cs_background_back", problems),
                reader.strokeOf("cs_regstyle"),
                reader.strokeOf("cs_foldstyle"),
                new SheetTemplate.Document(
                        reader.drawing.file(), reader.drawing.toPage(), new UnfilledTemplatePage(inputs)::draw));
    }

    private List<Box> boxes() {
        Element layer = layer(List.of("cs_layout", "countersheet_layout"));
        if (layer == null) {
            return List.of();
        }
        return layer.children().stream()
                .filter(child -> child.name().equals("rect") || child.name().equals("use"))
                .map(drawing::visualBounds)
                .filter(Box::hasArea)
                .toList();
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
        String suffix = inputs.conventions().layerSuffix();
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
}
