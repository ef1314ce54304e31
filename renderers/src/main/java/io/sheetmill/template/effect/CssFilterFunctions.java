package io.sheetmill.template.effect;

import io.sheetmill.problem.Problems;
import io.sheetmill.scene.Colour;
import io.sheetmill.scene.Filter;
import io.sheetmill.template.dom.ComputedStyle;
import io.sheetmill.template.dom.CssDeclarations;
import io.sheetmill.template.dom.ElementScope;
import io.sheetmill.template.paint.DrawnElement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Rewrites CSS's {@code blur()} and {@code drop-shadow()} as the primitives that they stand for. */
final class CssFilterFunctions {
    /** How many standard deviations a blur can be seen over. */
    private static final int BLUR_REACH = 3;

    private final ComputedStyle style;
    private final Problems problems;
    private final List<FilterElement> steps = new ArrayList<>();
    /** The result of the last function, which the next one reads. */
    private String input = "SourceGraphic";

    private double reach;

    private CssFilterFunctions(ComputedStyle style, Problems problems) {
        this.style = style;
        this.problems = problems;
    }

    /** Returns the filter for what is drawn; or null, with a warning, if a function is not understood. */
    static @Nullable Function<DrawnElement, Filter> read(ElementScope scope, Problems problems) {
        CssFilterFunctions functions = new CssFilterFunctions(scope.style(), problems);
        for (String call : CssDeclarations.split(scope.style().own("filter", ""), ' ')) {
            if (!functions.add(call)) {
                scope.style().reject("filter", "use blur(), drop-shadow(), or url(#id) of a <filter>", problems);
                return null;
            }
        }
        FilterElement filter = new FilterElement("filter", Map.of("filterUnits", "userSpaceOnUse"), functions.steps);
        double reach = functions.reach;
        return SvgFilter.of(filter, Map.of(), drawn -> drawn.node().bounds().grown(reach));
    }

    private boolean add(String call) {
        int open = call.indexOf('(');
        if (open < 0 || !call.endsWith(")")) {
            return false;
        }
        List<Double> lengths = new ArrayList<>();
        List<String> colours = new ArrayList<>();
        for (String argument : CssDeclarations.split(call.substring(open + 1, call.length() - 1), ' ')) {
            double length = ComputedStyle.userUnits(argument, Double.NaN, style.fontSize());
            if (Double.isFinite(length)) {
                lengths.add(length);
            } else {
                colours.add(argument);
            }
        }
        String name = call.substring(0, open);
        if (name.equals("blur") && lengths.size() == 1 && colours.isEmpty()) {
            FilterElement blur = blur(lengths.get(0));
            input = "step-" + steps.size();
            addStep(blur.with("result", input));
            return true;
        }
        if (name.equals("drop-shadow") && (lengths.size() == 2 || lengths.size() == 3) && colours.size() <= 1) {
            Colour colour = style.colour("filter", colours.isEmpty() ? "currentColor" : colours.get(0), problems);
            addShadow(lengths.get(0), lengths.get(1), lengths.size() == 3 ? lengths.get(2) : 0, colour);
            return true;
        }
        return false;
    }

    private FilterElement blur(double deviation) {
        reach += BLUR_REACH * Math.max(0, deviation);
        return FilterElement.of("feGaussianBlur", "in", input, "stdDeviation", Double.toString(Math.max(0, deviation)));
    }

    private void addShadow(double dx, double dy, double deviation, Colour colour) {
        reach += Math.max(Math.abs(dx), Math.abs(dy));
        FilterElement offset = FilterElement.of("feOffset", "dx", Double.toString(dx), "dy", Double.toString(dy));
        String result = "step-" + (steps.size() + 4); // after the place of the last of its five primitives
        FilterReader.dropShadow(blur(deviation), offset, FilterReader.flood(colour), "shape-" + steps.size(), result)
                .forEach(this::addStep);
        input = result;
    }

    private void addStep(FilterElement step) {
        steps.add(step.with("color-interpolation-filters", "sRGB"));
    }
}
