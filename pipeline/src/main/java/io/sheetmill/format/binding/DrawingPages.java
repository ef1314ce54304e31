package io.sheetmill.format.binding;

import io.sheetmill.scene.Box;
import io.sheetmill.template.Drawing;
import io.sheetmill.template.dom.Element;
import io.sheetmill.template.dom.GeometryReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Cuts an Inkscape drawing into its pages, which lie side by side on one canvas. */
final class DrawingPages {
    private final Drawing drawing;
    private final List<Box> boxes;

    /** For each element that draws anything, the pages on which it does. What lies on none counts for the first. */
    private final Map<Element, BitSet> shownOn = new HashMap<>();

    private DrawingPages(Drawing drawing, List<Box> boxes) {
        this.drawing = drawing;
        this.boxes = boxes;
        locate(drawing.root());
    }

    /** Returns the pages in order; just {@code whole} if there is only one. */
    static List<TemplateRegion> of(Drawing drawing, TemplateRegion whole) {
        List<Box> boxes = new ArrayList<>(List.of(whole.bounds()));
        drawing.elements().stream()
                .filter(element -> element.name().equals("inkscape:page"))
                .skip(1)
                .map(page -> drawing.toPage()
                        .apply(new Box(
                                number(page, "x"), number(page, "y"), number(page, "width"), number(page, "height"))))
                .filter(Box::hasArea)
                .forEach(boxes::add);
        return boxes.size() == 1
                ? List.of(whole)
                : IntStream.range(0, boxes.size())
                        .mapToObj(new DrawingPages(drawing, boxes)::page)
                        .toList();
    }

    private static double number(Element page, String attribute) {
        return Arrays.stream(GeometryReader.numbers(page.attribute(attribute, "")))
                .findFirst()
                .orElse(0);
    }

    private BitSet locate(Element element) {
        BitSet pages = new BitSet();
        if (isContainer(element)) {
            element.children().forEach(child -> pages.or(locate(child)));
        } else {
            Box place = drawing.placeOf(element);
            IntStream.range(0, boxes.size())
                    .filter(page -> overlap(place, boxes.get(page)))
                    .forEach(pages::set);
            pages.set(0, pages.get(0) || (pages.isEmpty() && !place.isNone()));
        }
        shownOn.put(element, pages);
        return pages;
    }

    private static boolean isContainer(Element element) {
        return element.parent() == null
                || element.name().equals("g")
                || element.name().equals("a");
    }

    private static boolean overlap(Box one, Box other) {
        return !one.isNone()
                && one.x() < other.right()
                && other.x() < one.right()
                && one.y() < other.bottom()
                && other.y() < one.bottom();
    }

    private TemplateRegion page(int index) {
        Set<Element> omitted = new HashSet<>();
        shownOn.forEach((element, pages) -> {
            if (!pages.isEmpty() && !pages.get(index)) {
                omitted.addAll(element.subtree());
            }
        });
        omitted.remove(drawing.root());
        // A clone shows what a column does to its original, on whichever page that lies.
        Set<Element> linked = Set.copyOf(drawing.reachedFrom(drawing.elements().stream()
                .filter(element -> shownOn.containsKey(element) && !isContainer(element) && !omitted.contains(element))
                .toList()));
        List<Element> shown = drawing.elements().stream()
                .filter(element -> !omitted.contains(element) || linked.contains(element))
                .toList();
        return new TemplateRegion(
                drawing.root(),
                drawing.root(),
                boxes.get(index),
                new BindableNames(drawing, shown, BindingRules.MERGE),
                omitted);
    }
}
