package io.sheetmill.template.effect;

import io.sheetmill.css.Colours;
import io.sheetmill.scene.Colour;
import io.sheetmill.template.dom.GeometryReader;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Follows a filter's primitives to see whether they make a {@link DropShadow}, in whichever order an editor wrote them. */
final class DropShadowDetector {
    private static final Step SOURCE = new Step(Kind.SOURCE, new DropShadow(null, 0, 0, 0, false));
    private static final Step OTHER = new Step(Kind.OTHER, SOURCE.shadow());

    private final Map<String, Step> results = new HashMap<>(Map.of(
            "SourceGraphic",
            SOURCE,
            "SourceAlpha",
            new Step(Kind.SHADE, new DropShadow(Colour.BLACK, 0, 0, 0, false))));
    private Step last = SOURCE;

    private enum Kind {
        SOURCE,
        FLOOD,
        SHADE,
        SOURCE_OVER_SHADE,
        OTHER
    }

    private record Step(Kind kind, DropShadow shadow) {
        boolean followsTheSource() {
            return kind == Kind.SOURCE || kind == Kind.SHADE;
        }
    }

    private DropShadowDetector() {}

    /** Returns null if {@code filter} does anything else. */
    static @Nullable DropShadow in(FilterElement filter) {
        DropShadowDetector finder = new DropShadowDetector();
        for (FilterElement primitive : filter.children()) {
            boolean cropped = Stream.of("x", "y", "width", "height").anyMatch(primitive.attributes()::containsKey);
            finder.last = cropped ? OTHER : finder.follow(primitive);
            finder.results.put(primitive.attributes().getOrDefault("result", ""), finder.last);
        }
        boolean relative = "objectBoundingBox".equals(filter.attributes().get("primitiveUnits"));
        return !relative && finder.last.kind() == Kind.SOURCE_OVER_SHADE ? finder.last.shadow() : null;
    }

    private Step follow(FilterElement primitive) {
        Step in = input(primitive, "in");
        List<FilterElement> layers = primitive.children();
        return switch (primitive.name()) {
            case "feFlood" -> flood(primitive);
            case "feGaussianBlur" -> moved(in, number(primitive, "stdDeviation", "0"), 0, 0);
            case "feOffset" -> moved(in, 0, number(primitive, "dx", "0"), number(primitive, "dy", "0"));
            case "feComposite" ->
                switch (primitive.attributes().getOrDefault("operator", "over")) {
                    case "in" -> tinted(in, input(primitive, "in2"));
                    case "over" -> over(in, input(primitive, "in2"), primitive);
                    default -> OTHER;
                };
            case "feMerge" ->
                layers.size() == 2 ? over(input(layers.get(1), "in"), input(layers.get(0), "in"), primitive) : OTHER;
            default -> OTHER;
        };
    }

    private Step input(FilterElement primitive, String attribute) {
        String name = primitive.attributes().getOrDefault(attribute, "");
        return name.isEmpty() ? last : results.getOrDefault(name, OTHER);
    }

    private static Step flood(FilterElement primitive) {
        Colour colour = Colours.parse(primitive.attributes().getOrDefault("flood-color", "black"));
        return colour == null
                ? OTHER
                : new Step(
                        Kind.FLOOD,
                        new DropShadow(colour.faded(number(primitive, "flood-opacity", "1")), 0, 0, 0, false));
    }

    private static Step moved(Step in, double blur, double dx, double dy) {
        DropShadow before = in.shadow();
        return in.followsTheSource() && blur >= 0 && Double.isFinite(dx + dy)
                ? new Step(
                        Kind.SHADE,
                        new DropShadow(
                                before.colour(),
                                Math.hypot(before.blur(), blur),
                                before.dx() + dx,
                                before.dy() + dy,
                                false))
                : OTHER;
    }

    private static Step tinted(Step flood, Step shape) {
        DropShadow form = shape.shadow();
        return flood.kind() == Kind.FLOOD
                        && shape.followsTheSource()
                        && (form.colour() == null || form.colour().isOpaque())
                ? new Step(
                        Kind.SHADE, new DropShadow(flood.shadow().colour(), form.blur(), form.dx(), form.dy(), false))
                : OTHER;
    }

    private static Step over(Step top, Step bottom, FilterElement primitive) {
        DropShadow shade = bottom.shadow();
        boolean linear = !"sRGB".equals(primitive.attributes().get("color-interpolation-filters"));
        return top.kind() == Kind.SOURCE && bottom.kind() == Kind.SHADE && shade.colour() != null
                ? new Step(
                        Kind.SOURCE_OVER_SHADE,
                        new DropShadow(shade.colour(), shade.blur(), shade.dx(), shade.dy(), linear))
                : OTHER;
    }

    /** Returns NaN unless the attribute is one number, or the same one twice. */
    private static double number(FilterElement primitive, String attribute, String otherwise) {
        double[] numbers = Arrays.stream(
                        GeometryReader.numbers(primitive.attributes().getOrDefault(attribute, otherwise)))
                .distinct()
                .toArray();
        return numbers.length == 1 ? numbers[0] : Double.NaN;
    }
}
