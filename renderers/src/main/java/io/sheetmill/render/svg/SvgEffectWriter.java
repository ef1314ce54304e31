package io.sheetmill.render.svg;

import io.sheetmill.css.Keywords;
import io.sheetmill.scene.BlendMode;
import io.sheetmill.scene.Box;
import io.sheetmill.scene.Effects;
import io.sheetmill.scene.Filter;
import io.sheetmill.scene.Mask;
import io.sheetmill.scene.Node;
import io.sheetmill.scene.Outline;
import java.util.function.Consumer;

/** Adds a group's effects to the tag that is being written, and defines their filters, clips and masks. */
record SvgEffectWriter(XmlTagWriter xml, SvgDefinitions definitions, Consumer<Node> nodes) {

    void set(Effects effects) {
        Filter filter = effects.filter();
        if (filter != null) {
            xml.set(
                    "filter",
                    definitions.urlOf("filter", filter.fingerprint(), id -> xml.raw(filter.toSvg(id) + "\n")));
        }
        Outline clip = effects.clip();
        if (clip != null) {
            xml.set("clip-path", definitions.urlOf("clip", clip.fingerprint(), id -> define(clip, id)));
        }
        Mask mask = effects.mask();
        if (mask != null) {
            xml.set("mask", definitions.urlOf("mask", mask.fingerprint(), id -> define(mask, id)));
        }
        xml.setUnless(1, "opacity", effects.opacity());
        if (effects.blend() != BlendMode.NORMAL) {
            xml.set("style", "mix-blend-mode:" + Keywords.of(effects.blend()));
        } else if (effects.isolated()) {
            xml.set("style", "isolation:isolate");
        }
    }

    private void define(Outline clip, String id) {
        xml.start("clipPath").set("id", id).open();
        xml.start("path").set("d", SvgValueFormat.of(clip, 1));
        xml.set("clip-rule", clip.isEvenOdd() ? "evenodd" : "nonzero").end();
        xml.close("clipPath");
    }

    private void define(Mask mask, String id) {
        Box area = mask.content().bounds();
        xml.start("mask").set("id", id).set("maskUnits", "userSpaceOnUse");
        xml.place(area).open();
        if (mask.byLuminance()) {
            nodes.accept(mask.content());
        } else {
            // Inkscape has no mask-type. Once the content is white, its luminance is its opacity.
            String whitening = definitions.urlOf("white", area.fingerprint(), name -> defineWhitening(area, name));
            xml.start("g").set("filter", whitening).open();
            nodes.accept(mask.content());
            xml.close("g");
        }
        xml.close("mask");
    }

    private void defineWhitening(Box area, String id) {
        xml.start("filter").set("id", id).set("filterUnits", "userSpaceOnUse");
        xml.place(area).set("color-interpolation-filters", "sRGB").open();
        xml.start("feColorMatrix");
        xml.set("values", "0 0 0 0 1 0 0 0 0 1 0 0 0 0 1 0 0 0 1 0").end();
        xml.close("filter");
    }
}
