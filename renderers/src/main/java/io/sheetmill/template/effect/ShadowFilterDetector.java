package io.sheetmill.template.effect;

import io.sheetmill.css.Colours;
import io.sheetmill.scene.Colour;
import io.sheetmill.template.dom.GeometryReader;
import io.sheetmill.template.effect.ShadowLayer.Composite;
import io.sheetmill.template.effect.ShadowLayer.Flood;
import io.sheetmill.template.effect.ShadowLayer.Operator;
import io.sheetmill.template.effect.ShadowLayer.Shadow;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Follows a filter's primitives to see whether they make a {@link ShadowFilter}, and folds runs of them into one layer.
 * A method returns null for a primitive that does anything else, or has a bad value, which Batik goes on to report.
 */
final class ShadowFilterDetector {
    /** Keeps the walks over the layers, which are recursive, shallow. */
    private static final int MOST_PRIMITIVES = 200;

    private static final double[] UNCHANGED_COLOURS = {1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0};
    private static final ShadowLayer SOURCE = new ShadowLayer.Source();

    private final Map<String, ShadowLayer> results =
            new HashMap<>(Map.of("SourceGraphic", SOURCE, "SourceAlpha", new Shadow(SOURCE, 1, Colour.BLACK)));
    private ShadowLayer last = SOURCE;

    private ShadowFilterDetector() {}

    static @Nullable ShadowFilter in(FilterElement filter) {
        int size = filter.children().stream()
                .mapToInt(primitive -> 1 + primitive.children().size())
                .sum();
        if (size > MOST_PRIMITIVES
                || !setting(filter, "primitiveUnits", "userSpaceOnUse").equals("userSpaceOnUse")) {
            return null;
        }
        ShadowFilterDetector detector = new ShadowFilterDetector();
        for (FilterElement primitive : filter.children()) {
            boolean cropped = Stream.of("x", "y", "width", "height").anyMatch(primitive.attributes()::containsKey);
            ShadowLayer layer = cropped ? null : detector.follow(primitive);
            if (layer == null) {
                return null;
            }
            detector.last = layer;
            detector.results.put(setting(primitive, "result", ""), layer);
        }
        return new ShadowFilter(detector.last);
    }

    private @Nullable ShadowLayer follow(FilterElement primitive) {
        ShadowLayer in = input(primitive, "in");
        ShadowLayer in2 = input(primitive, "in2");
        FilterColourSpace space = FilterColourSpace.of(primitive);
        return switch (primitive.name()) {
            case "feFlood" -> flood(primitive);
            case "feGaussianBlur" -> blurred(in, numbers(primitive, "stdDeviation", "0"), space);
            case "feOffset" -> shifted(in, number(primitive, "dx", "0"), number(primitive, "dy", "0"));
            case "feColorMatrix" ->
                setting(primitive, "type", "matrix").equals("matrix")
                        ? recoloured(in, numbers(primitive, "values", ""), space)
                        : null;
            case "feComponentTransfer" -> transferred(in, primitive);
            case "feBlend" -> setting(primitive, "mode", "normal").equals("normal") ? over(in, in2, space) : null;
            case "feMerge" -> merged(primitive, space);
            case "feComposite" ->
                switch (setting(primitive, "operator", "over")) {
                    case "over" -> over(in, in2, space);
                    case "in" ->
                        in instanceof Flood flood
                                ? tinted(in2, 1, flood.colour())
                                : new Composite(in, Operator.IN, in2, space);
                    case "out" -> new Composite(in, Operator.OUT, in2, space);
                    case "atop" -> new Composite(in, Operator.ATOP, in2, space);
                    default -> null;
                };
            default -> null;
        };
    }

    private ShadowLayer input(FilterElement primitive, String attribute) {
        String name = setting(primitive, attribute, "");
        return name.isEmpty() ? last : results.getOrDefault(name, last);
    }

    private static @Nullable ShadowLayer flood(FilterElement primitive) {
        Colour colour = Colours.parse(setting(primitive, "flood-color", "black"));
        return colour == null ? null : new Flood(colour.faded(number(primitive, "flood-opacity", "1")));
    }

    private static @Nullable ShadowLayer blurred(ShadowLayer in, double[] deviations, FilterColourSpace space) {
        if (deviations.length == 0
                || deviations.length > 2
                || deviations[0] < 0
                || deviations[deviations.length - 1] < 0) {
            return null;
        }
        Shadow old = asShadow(in);
        if (old.colour() == null && old.space() != space && old.blurX() + old.blurY() > 0) {
            old = new Shadow(in, 1, null); // colours that are mixed in two spaces need two blurs
        }
        double blurX = Math.hypot(old.blurX(), deviations[0]);
        double blurY = Math.hypot(old.blurY(), deviations[deviations.length - 1]);
        return new Shadow(old.shape(), old.gain(), blurX, blurY, old.dx(), old.dy(), old.colour(), space);
    }

    private static @Nullable ShadowLayer shifted(ShadowLayer in, double dx, double dy) {
        Shadow old = asShadow(in);
        if (old.dx() * dx < 0 || old.dy() * dy < 0) {
            old = new Shadow(in, 1, opaqueColourOf(in)); // what has left the filter's region does not come back
        }
        return Double.isFinite(dx + dy)
                ? new Shadow(
                        old.shape(),
                        old.gain(),
                        old.blurX(),
                        old.blurY(),
                        old.dx() + dx,
                        old.dy() + dy,
                        old.colour(),
                        old.space())
                : null;
    }

    /** Multiplies the opacity of {@code in} by {@code gain}, and fills it with {@code colour} unless that is null. */
    private static ShadowLayer tinted(ShadowLayer in, double gain, @Nullable Colour colour) {
        if (colour == null || gain > 1 || !(in instanceof Shadow old)) {
            return new Shadow(in, (float) gain, colour);
        }
        Colour faded =
                colour.faded(old.colour() == null ? gain : gain * old.colour().alpha() / 0xff);
        return new Shadow(old.shape(), old.gain(), old.blurX(), old.blurY(), old.dx(), old.dy(), faded, old.space());
    }

    private static Shadow asShadow(ShadowLayer layer) {
        return layer instanceof Shadow shadow ? shadow : new Shadow(layer, 1, opaqueColourOf(layer));
    }

    private static @Nullable Colour opaqueColourOf(ShadowLayer layer) {
        Colour colour = layer.colour();
        return colour == null ? null : Colour.rgb(colour.argb());
    }

    /** Follows a matrix that only scales the opacity, and that keeps the colours or leaves a single one. */
    private static @Nullable ShadowLayer recoloured(ShadowLayer in, double[] matrix, FilterColourSpace space) {
        if (matrix.length != 20
                || matrix[15] != 0
                || matrix[16] != 0
                || matrix[17] != 0
                || matrix[18] < 0
                || matrix[19] != 0) {
            return null;
        }
        Colour known = opaqueColourOf(in);
        if (Arrays.equals(matrix, 0, 15, UNCHANGED_COLOURS, 0, 15)) {
            return tinted(in, matrix[18], known);
        }
        int rgb = 0;
        for (int row = 0; row < 15; row += 5) {
            double value = matrix[row + 4];
            for (int channel = 0; channel < 4; channel++) {
                if (known != null && channel < 3) {
                    value += matrix[row + channel] * space.value(known.argb() >> (16 - 8 * channel));
                } else if (matrix[row + channel] != 0) {
                    return null;
                }
            }
            rgb = rgb << 8 | space.level((float) value);
        }
        return tinted(in, matrix[18], Colour.rgb(rgb));
    }

    /** Follows a transfer that only scales the opacity. */
    private static @Nullable ShadowLayer transferred(ShadowLayer in, FilterElement primitive) {
        if (primitive.children().size() != 1) {
            return null;
        }
        FilterElement function = primitive.children().get(0);
        double slope = number(function, "slope", "1");
        boolean scales = function.name().equals("feFuncA")
                && setting(function, "type", "").equals("linear")
                && number(function, "intercept", "0") == 0;
        return scales && slope >= 0 ? tinted(in, slope, opaqueColourOf(in)) : null;
    }

    private @Nullable ShadowLayer merged(FilterElement primitive, FilterColourSpace space) {
        ShadowLayer merged = null;
        for (FilterElement node : primitive.children()) {
            if (!node.name().equals("feMergeNode")) {
                return null;
            }
            merged = merged == null ? input(node, "in") : over(input(node, "in"), merged, space);
        }
        return merged;
    }

    private static ShadowLayer over(ShadowLayer top, ShadowLayer bottom, FilterColourSpace space) {
        boolean overNothing = bottom instanceof Flood flood && flood.colour().alpha() == 0;
        return overNothing ? top : new Composite(top, Operator.OVER, bottom, space);
    }

    private static String setting(FilterElement primitive, String attribute, String otherwise) {
        return primitive.attributes().getOrDefault(attribute, otherwise);
    }

    /** Returns NaN unless the attribute is one number. */
    private static double number(FilterElement primitive, String attribute, String otherwise) {
        double[] numbers = numbers(primitive, attribute, otherwise);
        return numbers.length == 1 ? numbers[0] : Double.NaN;
    }

    /** Returns none if the attribute holds anything but numbers. */
    private static double[] numbers(FilterElement primitive, String attribute, String otherwise) {
        String list = setting(primitive, attribute, otherwise);
        double[] numbers = GeometryReader.numbers(list);
        boolean plain = list.matches("[-+.,\\deE\\s]*")
                && numbers.length == list.strip().split("[,\\s]+", -1).length;
        return plain ? numbers : new double[0];
    }
}
