package io.sheetmill.template.effect;

import static java.util.Objects.requireNonNull;

import io.sheetmill.css.Keywords;
import io.sheetmill.problem.Problems;
import io.sheetmill.scene.BlendMode;
import io.sheetmill.scene.Box;
import io.sheetmill.scene.Colour;
import io.sheetmill.scene.Filter;
import io.sheetmill.template.dom.Element;
import io.sheetmill.template.dom.ElementResolver;
import io.sheetmill.template.dom.ElementScope;
import io.sheetmill.template.paint.DrawnElement;
import io.sheetmill.template.paint.PaintServerReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads an element's {@code filter}, and rewrites it in the SVG 1.1 that Batik runs. */
final class FilterReader {
    private static final Set<String> PRIMITIVES = Set.of(
            "feBlend",
            "feColorMatrix",
            "feComponentTransfer",
            "feComposite",
            "feConvolveMatrix",
            "feDiffuseLighting",
            "feDisplacementMap",
            "feFlood",
            "feGaussianBlur",
            "feMerge",
            "feMorphology",
            "feOffset",
            "feSpecularLighting",
            "feTile",
            "feTurbulence",
            "feMergeNode",
            "feFuncR",
            "feFuncG",
            "feFuncB",
            "feFuncA",
            "feDistantLight",
            "fePointLight",
            "feSpotLight");

    /** Those that name a primitive's inputs and settings. None of them can link to anything, or run a script. */
    private static final Pattern SETTING = Pattern.compile(
            "in2?|result|[xyz]|width|height|mode|type|values|tableValues|slope|intercept|amplitude|exponent|offset|operator"
                    + "|k[1-4]|order|kernel(Matrix|UnitLength)|divisor|bias|target[XY]|edgeMode|preserveAlpha|surfaceScale"
                    + "|(diffuse|specular)Constant|specularExponent|scale|[xy]ChannelSelector|stdDeviation|radius|d[xy]"
                    + "|baseFrequency|numOctaves|seed|stitchTiles|azimuth|elevation|pointsAt[XYZ]|limitingConeAngle");

    private final ElementResolver resolver;
    private final Problems problems;
    private final List<FilterElement> steps = new ArrayList<>();
    private final Set<String> results = new HashSet<>(Set.of("SourceGraphic", "SourceAlpha"));
    private final Map<String, FilterPicture> pictures = new HashMap<>();
    private BlendMode blend = BlendMode.NORMAL;

    /**
     * What a filter comes to.
     *
     * @param filter for what is drawn; null if there is nothing to do
     * @param blend the blend mode that it stood for: Inkscape 0.92 writes one as a filter that reads the background
     */
    record Result(@Nullable Function<DrawnElement, Filter> filter, BlendMode blend) {}

    private FilterReader(ElementResolver resolver) {
        this.resolver = resolver;
        this.problems = resolver.problems();
    }

    static Result read(ElementScope user, ElementResolver resolver) {
        String value = user.style().own("filter", "none");
        if (!value.equals("none") && !value.contains("url(")) {
            return new Result(CssFilterFunctions.read(user, resolver.problems()), BlendMode.NORMAL);
        }
        ElementScope scope = EffectsReader.linked(user, "filter", "filter", resolver);
        return scope == null ? new Result(null, BlendMode.NORMAL) : new FilterReader(resolver).read(scope);
    }

    private Result read(ElementScope scope) {
        for (Element child : scope.element().children()) {
            add(resolver.enter(child, scope));
        }
        if (steps.isEmpty()) {
            return new Result(null, blend);
        }
        String units = scope.style().own("primitiveUnits", "userSpaceOnUse");
        FilterElement filter =
                new FilterElement("filter", Map.of("filterUnits", "userSpaceOnUse", "primitiveUnits", units), steps);
        String fault = SvgFilter.faultOf(filter, pictures);
        if (fault != null) {
            problems.warn(
                    scope.element().origin(),
                    scope.element() + " cannot be applied: " + fault,
                    "mend that value, or remove the filter");
            return new Result(null, blend);
        }
        UnaryOperator<Box> region = EffectsReader.region(scope, "filterUnits", problems);
        return new Result(SvgFilter.of(filter, pictures, drawn -> region.apply(drawn.geometry())), blend);
    }

    private void add(ElementScope primitive) {
        Element element = primitive.element();
        FilterPicture picture = element.name().equals("feImage") ? FilterPicture.read(primitive, resolver) : null;
        if (element.name().equals("feBlend") && element.attribute("in2", "").equals("BackgroundImage")) {
            blend = EffectsReader.blendMode(primitive.style(), "mode", problems);
        } else if (picture != null) {
            String link = picture.toDataUri();
            pictures.put(link, picture);
            steps.add(settled(primitive)
                    .with("href", link)
                    .with("preserveAspectRatio", element.attribute("preserveAspectRatio", "xMidYMid")));
        } else if (element.name().equals("feDropShadow")) {
            addDropShadow(primitive);
        } else if (PRIMITIVES.contains(element.name())) {
            steps.add(settled(primitive));
        } else if (element.name().startsWith("fe")) {
            problems.warn(
                    element.origin(),
                    element + " cannot be drawn, and is left out of its filter",
                    "turn the filtered object into a picture");
            steps.add(FilterElement.of("feFlood", "flood-opacity", "0", "result", element.attribute("result", "")));
        }
        results.add(element.attribute("result", "SourceGraphic"));
    }

    private FilterElement settled(ElementScope primitive) {
        Element element = primitive.element();
        Map<String, String> attributes = new HashMap<>();
        element.attributes().forEach((name, value) -> {
            boolean unknownInput = (name.equals("in") || name.equals("in2")) && !results.contains(value);
            if (SETTING.matcher(name).matches() && !unknownInput) {
                attributes.put(name, value);
            }
        });
        attributes.put("color-interpolation-filters", colourSpace(primitive));
        switch (element.name()) {
            case "feFlood" -> attributes.putAll(flood(primitive).attributes());
            case "feDiffuseLighting", "feSpecularLighting" -> {
                String light = primitive.style().own("lighting-color", "white");
                attributes.put("lighting-color", hex(primitive.style().colour("lighting-color", light, problems)));
            }
            case "feBlend", "feComposite", "feDisplacementMap" ->
                attributes.computeIfAbsent("in2", unused -> nameOfLastResult());
            case "feGaussianBlur" -> attributes.putIfAbsent("stdDeviation", "0");
            default -> {}
        }
        if (element.name().equals("feBlend")) {
            attributes.put("mode", Keywords.of(EffectsReader.blendMode(primitive.style(), "mode", problems)));
        }
        List<FilterElement> children = element.children().stream()
                .filter(child -> PRIMITIVES.contains(child.name()))
                .map(child -> settled(resolver.enter(child, primitive)))
                .toList();
        return new FilterElement(element.name(), attributes, children);
    }

    private void addDropShadow(ElementScope primitive) {
        Element element = primitive.element();
        String input = results.contains(element.attribute("in", "")) ? element.attribute("in", "") : nameOfLastResult();
        FilterElement blur =
                FilterElement.of("feGaussianBlur", "in", input, "stdDeviation", element.attribute("stdDeviation", "2"));
        FilterElement offset =
                FilterElement.of("feOffset", "dx", element.attribute("dx", "2"), "dy", element.attribute("dy", "2"));
        String shape = "shadow-shape-" + steps.size();
        for (FilterElement step : dropShadow(blur, offset, flood(primitive), shape, element.attribute("result", ""))) {
            steps.add(step.with("color-interpolation-filters", colourSpace(primitive)));
        }
    }

    /** Returns the primitives that lay the input of {@code blur} over its shadow; the last two arguments name results. */
    static List<FilterElement> dropShadow(
            FilterElement blur, FilterElement offset, FilterElement flood, String shape, String result) {
        String input = requireNonNull(blur.attributes().get("in"));
        List<FilterElement> layers =
                List.of(FilterElement.of("feMergeNode"), FilterElement.of("feMergeNode", "in", input));
        FilterElement tint = FilterElement.of("feComposite", "in2", shape, "operator", "in");
        FilterElement merge = new FilterElement("feMerge", Map.of("result", result), layers);
        return List.of(blur, offset.with("result", shape), flood, tint, merge);
    }

    /** Returns a name for what a primitive reads when it names no input, since Batik asks for one. */
    private String nameOfLastResult() {
        if (steps.isEmpty()) {
            return "SourceGraphic";
        }
        FilterElement last = steps.get(steps.size() - 1);
        String name = last.attributes().getOrDefault("result", "");
        name = name.isEmpty() ? "step-" + steps.size() : name;
        steps.set(steps.size() - 1, last.with("result", name));
        return name;
    }

    private FilterElement flood(ElementScope primitive) {
        return flood(PaintServerReader.colourOf(primitive.style(), "flood", problems));
    }

    static FilterElement flood(Colour colour) {
        return FilterElement.of(
                "feFlood", "flood-color", hex(colour), "flood-opacity", Float.toString(colour.alpha() / 255f));
    }

    private static String colourSpace(ElementScope primitive) {
        return primitive.style().get("color-interpolation-filters", "linearRGB").equalsIgnoreCase("linearRGB")
                ? "linearRGB"
                : "sRGB";
    }

    private static String hex(Colour colour) {
        return "#" + HexFormat.of().toHexDigits(colour.argb()).substring(2);
    }
}
