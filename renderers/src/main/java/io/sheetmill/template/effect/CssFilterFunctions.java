package io.sheetmill.template.effect;

import io.sheetmill.problem.Problems;
import io.sheetmill.scene.Box;
import io.sheetmill.scene.Colour;
import io.sheetmill.scene.Filter;
import io.sheetmill.scene.Fingerprint;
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
        long print = new Fingerprint("filter").add(filter.toXml()).value();
        double reach = functions.reach;
        DropShadow shadow = DropShadowDetector.in(filter);
        return drawn -> DropShadowFilter.of(
                shadow,
                new BatikFilter(filter, Map.of(), print, around(drawn.node().bounds(), reach), drawn.geometry()));
    }

    private static Box around(Box ink, double reach) {
        return ink.isNone()
                ? ink
                : Box.between(ink.x() - reach, ink.y() - reach, ink.right() + reach, ink.bottom() + reach);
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
            addLast(blur(lengths.get(0)));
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
        String shape = "shape-" + steps.size();
        addStep(blur(deviation));
        addStep(FilterElement.of("feOffset", "dx", Double.toString(dx), "dy", Double.toString(dy), "result", shape));
        addStep(FilterReader.flood(colour));
        addStep(FilterElement.of("feComposite", "in2", shape, "operator", "in"));
        addLast(new FilterElement(
                "feMerge",
                Map.of(),
                List.of(FilterElement.of("feMergeNode"), FilterElement.of("feMergeNode", "in", input))));
    }

    /** Ends a function, whose result the next one reads. */
    private void addLast(FilterElement step) {
        input = "step-" + steps.size();
        addStep(step.with("result", input));
    }

    private void addStep(FilterElement step) {
        steps.add(step.with("color-interpolation-filters", "sRGB"));
    }
}
