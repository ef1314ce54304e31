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

/** Reads what a template says about its sheets, from the layers and elements that have special names. */
final class SheetLayers {
    private final SvgDeckInputs materials;
    private final Drawing drawing;

    private SheetLayers(SvgDeckInputs materials) {
        this.materials = materials;
        this.drawing = materials.drawing();
    }

    static SheetTemplate read(SvgDeckInputs materials, Problems problems) {
        SheetLayers layers = new SheetLayers(materials);
        return new SheetTemplate(
                materials.drawing().page(),
                layers.boxes(),
                materials.drawing().userUnit(),
                layers.background("cs_background_front", problems),
                layers.background("cs_background_back", problems),
                layers.strokeOf("cs_regstyle"),
                layers.strokeOf("cs_foldstyle"),
                new SheetTemplate.Document(
                        layers.drawing.file(), layers.drawing.toPage(), new TemplatePage(materials)::draw));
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
        return layer == null ? null : SheetBackground.of(layer, materials, problems);
    }

    private @Nullable Stroke strokeOf(String id) {
        Element element = drawing.byId(id);
        return element == null ? null : drawing.strokeOf(element);
    }

    private @Nullable Element layer(List<String> names) {
        String suffix = materials.conventions().layerSuffix();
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
