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
    private static final Step SOURCE = new Step(Kind.SOURCE, null);
    private static final Step OTHER = new Step(Kind.OTHER, null);

    private final Map<String, Step> results =
            new HashMap<>(Map.of("SourceGraphic", SOURCE, "SourceAlpha", new Step(Kind.SHADE, Colour.BLACK)));
    private Step last = SOURCE;
    private @Nullable DropShadow shadow;

    private enum Kind {
        SOURCE,
        FLOOD,
        SHADE,
        SOURCE_OVER_SHADE,
        OTHER
    }

    /** What a primitive gives. It has no colour while only its opacity is known to be that of a shadow. */
    private record Step(Kind kind, @Nullable Colour colour, double blur, double dx, double dy) {
        Step(Kind kind, @Nullable Colour colour) {
            this(kind, colour, 0, 0, 0);
        }

        boolean followsTheSource() {
            return kind == Kind.SOURCE || kind == Kind.SHADE;
        }
    }

    private DropShadowDetector() {}

    /** Returns null if {@code filter} does anything else. */
    static @Nullable DropShadow in(FilterElement filter) {
        DropShadowDetector detector = new DropShadowDetector();
        for (FilterElement primitive : filter.children()) {
            boolean cropped = Stream.of("x", "y", "width", "height").anyMatch(primitive.attributes()::containsKey);
            detector.last = cropped ? OTHER : detector.follow(primitive);
            detector.results.put(primitive.attributes().getOrDefault("result", ""), detector.last);
        }
        boolean relative = "objectBoundingBox".equals(filter.attributes().get("primitiveUnits"));
        return !relative && detector.last.kind() == Kind.SOURCE_OVER_SHADE ? detector.shadow : null;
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
        return colour == null ? OTHER : new Step(Kind.FLOOD, colour.faded(number(primitive, "flood-opacity", "1")));
    }

    private static Step moved(Step in, double blur, double dx, double dy) {
        return in.followsTheSource() && blur >= 0 && Double.isFinite(dx + dy)
                ? new Step(Kind.SHADE, in.colour, Math.hypot(in.blur, blur), in.dx + dx, in.dy + dy)
                : OTHER;
    }

    private static Step tinted(Step flood, Step shape) {
        boolean solid = shape.followsTheSource() && (shape.colour == null || shape.colour.isOpaque());
        return flood.kind == Kind.FLOOD && solid
                ? new Step(Kind.SHADE, flood.colour, shape.blur, shape.dx, shape.dy)
                : OTHER;
    }

    private Step over(Step top, Step shade, FilterElement primitive) {
        if (top.kind != Kind.SOURCE || shade.kind != Kind.SHADE || shade.colour == null) {
            return OTHER;
        }
        boolean linear = !"sRGB".equals(primitive.attributes().get("color-interpolation-filters"));
        shadow = new DropShadow(shade.colour, shade.blur, shade.dx, shade.dy, linear);
        return new Step(Kind.SOURCE_OVER_SHADE, null);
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
