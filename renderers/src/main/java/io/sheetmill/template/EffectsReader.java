package io.sheetmill.template;

import io.sheetmill.problem.Problems;
import io.sheetmill.scene.BlendMode;
import io.sheetmill.scene.Box;
import io.sheetmill.scene.Effects;
import io.sheetmill.scene.Filter;
import io.sheetmill.scene.Group;
import io.sheetmill.scene.Mask;
import io.sheetmill.scene.Node;
import io.sheetmill.scene.Outline;
import io.sheetmill.scene.Size;
import io.sheetmill.scene.Transform;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Reads an element's filter, clip, mask, opacity and blend mode, which may all depend on its bounds. */
final class EffectsReader {
    private static final Size UNIT = new Size(1, 1);

    private EffectsReader() {}

    /** Returns the effects for what is drawn, or null if the element has none. */
    static @Nullable Function<Drawn, Effects> read(Scope scope, Compiler compiler) {
        Function<Box, Outline> clip = clip(scope, compiler);
        if (compiler.wantsSilhouettes()) {
            return clip == null ? null : drawn -> Effects.NONE.withClip(clip.apply(drawn.geometry()));
        }
        Style style = scope.style();
        Function<Box, Mask> mask = mask(scope, compiler);
        FilterReader.Result filter = FilterReader.read(scope, compiler);
        Function<Drawn, Filter> operation = filter.filter();
        double opacity = style.share("opacity", style.own("opacity", "1"), compiler.problems());
        BlendMode blend = style.declares("mix-blend-mode")
                ? blendMode(style, "mix-blend-mode", compiler.problems())
                : filter.blend();
        boolean isolated = style.own("isolation", "auto").equals("isolate");
        if (clip == null
                && mask == null
                && operation == null
                && opacity == 1
                && blend == BlendMode.NORMAL
                && !isolated) {
            return null;
        }
        return drawn -> new Effects(
                operation == null ? null : operation.apply(drawn),
                clip == null ? null : clip.apply(drawn.geometry()),
                mask == null ? null : mask.apply(drawn.geometry()),
                opacity,
                blend,
                isolated);
    }

    /** Returns the scope of what {@code property} links to, if it links to an element of the given name. */
    static @Nullable Scope linked(Scope scope, String property, String name, Compiler compiler) {
        String value = scope.style().own(property, "none");
        if (value.equals("none")) {
            return null;
        }
        List<String> links = Declarations.links(value);
        Element target = links.size() == 1 ? compiler.follow(links.get(0), property, scope) : null;
        if (links.size() != 1 || (target != null && !target.name().equals(name))) {
            scope.style().reject(property, "link to one <" + name + "> element, as in url(#id)", compiler.problems());
            return null;
        }
        return target == null ? null : compiler.visit(target, scope);
    }

    /** Reads the region of a mask or a filter, whose units {@code attribute} gives. */
    static UnaryOperator<Box> region(Scope scope, String attribute, Problems problems) {
        boolean relative = !scope.style().own(attribute, "").equals("userSpaceOnUse");
        Box given = scope.box("-10%", "120%", relative ? UNIT : scope.viewport(), problems);
        return box ->
                !relative ? given : box.isNone() ? box : Transform.onto(box).apply(given);
    }

    static BlendMode blendMode(Style style, String property, Problems problems) {
        String keyword = style.own(property, "normal");
        for (BlendMode mode : BlendMode.values()) {
            if (mode.keyword().equals(keyword)) {
                return mode;
            }
        }
        style.reject(property, "choose a blend mode of CSS, such as multiply or screen", problems);
        return BlendMode.NORMAL;
    }

    private static @Nullable Function<Box, Outline> clip(Scope user, Compiler compiler) {
        Scope scope = linked(user, "clip-path", "clipPath", compiler);
        if (scope == null) {
            return null;
        }
        Outline shapes = Silhouettes.union(Silhouettes.of(compiler.silhouettesIn(scope)))
                .transformed(Geometry.transform(scope, "transform", compiler.problems()));
        boolean relative = scope.style().own("clipPathUnits", "").equals("objectBoundingBox");
        Function<Box, Outline> further = clip(scope, compiler);
        return box -> {
            Outline placed = relative ? shapes.transformed(Transform.onto(box)) : shapes;
            return further == null ? placed : Silhouettes.intersection(placed, further.apply(box));
        };
    }

    private static @Nullable Function<Box, Mask> mask(Scope user, Compiler compiler) {
        Scope scope = linked(user, "mask", "mask", compiler);
        if (scope == null) {
            return null;
        }
        Node content = Group.shared(compiler.contentOf(scope));
        boolean relative = scope.style().own("maskContentUnits", "").equals("objectBoundingBox");
        boolean byLuminance = !scope.style().own("mask-type", "luminance").equals("alpha");
        UnaryOperator<Box> region = region(scope, "maskUnits", compiler.problems());
        // Inkscape gives its masks no region and applies none. The default one would hide a template beside the page.
        boolean bounded = scope.has("width") || scope.has("height");
        return box -> {
            Node placed = relative ? content.transformed(Transform.onto(box)) : content;
            return new Mask(
                    bounded ? Group.of(placed, Effects.NONE.withClip(Outline.of(region.apply(box)))) : placed,
                    byLuminance);
        };
    }
}
