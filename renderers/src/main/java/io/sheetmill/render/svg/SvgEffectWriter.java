package io.sheetmill.render.svg;

import io.sheetmill.scene.BlendMode;
import io.sheetmill.scene.Box;
import io.sheetmill.scene.Effects;
import io.sheetmill.scene.Filter;
import io.sheetmill.scene.Mask;
import io.sheetmill.scene.Node;
import io.sheetmill.scene.Outline;
import java.util.function.Consumer;

/** Adds a group's effects to the tag that is being written, and defines their filters, clips and masks. */
final class SvgEffectWriter {
    private final XmlTagWriter markup;
    private final SvgDefinitions definitions;
    private final Consumer<Node> nodes;

    SvgEffectWriter(XmlTagWriter markup, SvgDefinitions definitions, Consumer<Node> nodes) {
        this.markup = markup;
        this.definitions = definitions;
        this.nodes = nodes;
    }

    void set(Effects effects) {
        Filter filter = effects.filter();
        if (filter != null) {
            markup.set("filter", definitions.urlOf("filter", filter.fingerprint(), id -> define(filter, id)));
        }
        Outline clip = effects.clip();
        if (clip != null) {
            markup.set("clip-path", definitions.urlOf("clip", clip.fingerprint(), id -> define(clip, id)));
        }
        Mask mask = effects.mask();
        if (mask != null) {
            markup.set("mask", definitions.urlOf("mask", mask.fingerprint(), id -> define(mask, id)));
        }
        markup.setUnless(1, "opacity", effects.opacity());
        if (effects.blend() != BlendMode.NORMAL) {
            markup.set("style", "mix-blend-mode:" + effects.blend().keyword());
        } else if (effects.isolated()) {
            markup.set("style", "isolation:isolate");
        }
    }

    private void define(Filter filter, String id) {
        markup.raw(filter.toSvg(id)).raw("\n");
    }

    private void define(Outline clip, String id) {
        markup.start("clipPath").set("id", id).open();
        markup.start("path").set("d", SvgValueFormat.of(clip, 1));
        markup.set("clip-rule", clip.isEvenOdd() ? "evenodd" : "nonzero").end();
        markup.close("clipPath");
    }

    private void define(Mask mask, String id) {
        Box area = mask.content().bounds();
        markup.start("mask").set("id", id).set("maskUnits", "userSpaceOnUse");
        markup.place(area).open();
        if (mask.byLuminance()) {
            nodes.accept(mask.content());
        } else {
            // Inkscape has no mask-type. Once the content is white, its luminance is its opacity.
            String whitening = definitions.urlOf("white", area.fingerprint(), name -> defineWhitening(area, name));
            markup.start("g").set("filter", whitening).open();
            nodes.accept(mask.content());
            markup.close("g");
        }
        markup.close("mask");
    }

    private void defineWhitening(Box area, String id) {
        markup.start("filter").set("id", id).set("filterUnits", "userSpaceOnUse");
        markup.place(area).set("color-interpolation-filters", "sRGB").open();
        markup.start("feColorMatrix");
        markup.set("values", "0 0 0 0 1 0 0 0 0 1 0 0 0 0 1 0 0 0 1 0").end();
        markup.close("filter");
    }
}
