package io.sheetmill.render.svg;

import io.sheetmill.css.Keywords;
import io.sheetmill.scene.Box;
import io.sheetmill.scene.Colour;
import io.sheetmill.scene.Gradient;
import io.sheetmill.scene.Node;
import io.sheetmill.scene.Paint;
import io.sheetmill.scene.Stroke;
import io.sheetmill.scene.Tiling;
import io.sheetmill.scene.Transform;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Adds fills and strokes to the tag that is being written, and defines their gradients and patterns. */
record SvgPaintWriter(XmlTagWriter xml, SvgDefinitions definitions, Consumer<Node> nodes) {

    void setFill(@Nullable Paint fill) {
        if (fill == null) {
            xml.set("fill", "none");
        } else {
            set("fill", fill);
        }
    }

    void setStroke(@Nullable Stroke stroke) {
        if (stroke == null) {
            return;
        }
        set("stroke", stroke.paint());
        xml.set("stroke-width", stroke.width()).setUnless(4, "stroke-miterlimit", stroke.miterLimit());
        if (stroke.cap() != Stroke.Cap.BUTT) {
            xml.set("stroke-linecap", Keywords.of(stroke.cap()));
        }
        if (stroke.join() != Stroke.Join.MITER) {
            xml.set("stroke-linejoin", Keywords.of(stroke.join()));
        }
        if (!stroke.dashes().isEmpty()) {
            double[] dashes =
                    stroke.dashes().stream().mapToDouble(Double::doubleValue).toArray();
            xml.set("stroke-dasharray", SvgValueFormat.list(dashes));
            xml.setUnless(0, "stroke-dashoffset", stroke.dashOffset());
        }
    }

    private void set(String property, Paint paint) {
        if (paint instanceof Colour colour) {
            xml.set(property, SvgValueFormat.of(colour)).setUnless(1, property + "-opacity", opacityOf(colour));
        } else if (paint instanceof Gradient gradient) {
            xml.set(property, definitions.urlOf("gradient", paint.fingerprint(), id -> define(gradient, id)));
        } else {
            xml.set(property, definitions.urlOf("pattern", paint.fingerprint(), id -> define((Tiling) paint, id)));
        }
    }

    private void define(Gradient gradient, String id) {
        String element = gradient.course() instanceof Gradient.Linear ? "linearGradient" : "radialGradient";
        xml.start(element).set("id", id).set("gradientUnits", "userSpaceOnUse");
        if (gradient.course() instanceof Gradient.Linear line) {
            xml.set("x1", line.x1()).set("y1", line.y1());
            xml.set("x2", line.x2()).set("y2", line.y2());
        } else if (gradient.course() instanceof Gradient.Radial circle) {
            xml.set("cx", circle.x()).set("cy", circle.y()).set("r", circle.radius());
            xml.set("fx", circle.focusX()).set("fy", circle.focusY()).setUnless(0, "fr", circle.focusRadius());
        }
        if (gradient.spread() != Gradient.Spread.PAD) {
            xml.set("spreadMethod", Keywords.of(gradient.spread()));
        }
        xml.set("gradientTransform", gradient.transform()).open();
        for (Gradient.Stop stop : gradient.stops()) {
            xml.start("stop").set("offset", stop.offset()).set("stop-color", SvgValueFormat.of(stop.colour()));
            xml.setUnless(1, "stop-opacity", opacityOf(stop.colour())).end();
        }
        xml.close(element);
    }

    private void define(Tiling tiling, String id) {
        Box tile = tiling.tile();
        xml.start("pattern").set("id", id).set("patternUnits", "userSpaceOnUse");
        xml.place(tile).set("patternTransform", tiling.transform()).open();
        // A pattern's content is measured from the corner of its tile.
        nodes.accept(tiling.content().transformed(Transform.translation(-tile.x(), -tile.y())));
        xml.close("pattern");
    }

    private static double opacityOf(Colour colour) {
        return Math.round(colour.alpha() / 0.255) / 1000.0;
    }
}
