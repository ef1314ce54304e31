package io.sheetmill.render.svg;

import io.sheetmill.scene.Bitmap;
import io.sheetmill.scene.Colour;
import io.sheetmill.scene.Figure;
import io.sheetmill.scene.GlyphRun;
import io.sheetmill.scene.Glyphs;
import io.sheetmill.scene.Group;
import io.sheetmill.scene.Node;
import io.sheetmill.scene.Outline;
import io.sheetmill.scene.Picture;
import io.sheetmill.scene.Transform;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Writes each kind of scene node as SVG elements. */
final class SvgNodeWriter implements Node.Visitor<XmlTagWriter> {
    /** The grid that most fonts are drawn on, so that most glyphs' coordinates are whole numbers. */
    private static final double UNITS_PER_EM = 2048;

    private final XmlTagWriter xml;
    private final SvgDefinitions definitions;
    private final SvgPaintWriter paints;
    private final SvgEffectWriter effects;

    SvgNodeWriter(XmlTagWriter xml, SvgDefinitions definitions) {
        this.xml = xml;
        this.definitions = definitions;
        this.paints = new SvgPaintWriter(xml, definitions, this::write);
        this.effects = new SvgEffectWriter(xml, definitions, this::write);
    }

    void write(Node node) {
        if (!node.bounds().isNone()) {
            node.accept(this);
        }
    }

    @Override
    public XmlTagWriter group(Group group) {
        // Viewers disagree on whether a blend mode reaches out of a `use`, so such a group is written out each time.
        if (group.isShared() && !group.blendsWithBackdrop()) {
            String id = definitions.idOf("part", group.fingerprint(), name -> {
                xml.start("g").set("id", name);
                complete(group);
            });
            xml.start("use").link(id).end();
        } else if (BlendClipping.isNeededBy(group)) {
            write(BlendClipping.withClipMovedInward(group));
        } else {
            xml.start("g");
            complete(group);
        }
        return xml;
    }

    private void complete(Group group) {
        xml.set("transform", group.transform());
        effects.set(group.effects());
        xml.open();
        if (group.effects().filter() != null) {
            // A viewer may skip a group without extent, though a filter can draw there.
            xml.start("rect").place(group.effects().filter().region());
            xml.set("fill", "none").end();
        }
        group.children().forEach(this::write);
        xml.close("g");
    }

    @Override
    public XmlTagWriter figure(Figure figure) {
        xml.start("path");
        return complete(figure);
    }

    private XmlTagWriter complete(Figure figure) {
        xml.set("d", SvgValueFormat.of(figure.outline(), 1));
        if (figure.outline().isEvenOdd()) {
            xml.set("fill-rule", "evenodd");
        }
        paints.setFill(figure.fill());
        paints.setStroke(figure.stroke());
        xml.end();
        return xml;
    }

    @Override
    public XmlTagWriter glyphs(GlyphRun run) {
        Glyphs glyphs = run.glyphs();
        if (run.stroke() != null || !(run.fill() instanceof Colour)) {
            // A `use` would carry the stroke and the gradient into each glyph's own coordinates.
            xml.start("path").set("role", "img").setText("aria-label", textOf(glyphs));
            return complete(run.toFigure());
        }
        double unit = glyphs.size() / UNITS_PER_EM;
        xml.start("g").set("role", "img").setText("aria-label", textOf(glyphs));
        xml.set("transform", Transform.scaling(unit, unit).then(run.placement()));
        paints.setFill(run.fill());
        xml.open();
        for (int i = 0; i < glyphs.count(); i++) {
            Outline outline = glyphs.typeface().outline(glyphs.id(i));
            if (!outline.bounds().isNone()) {
                xml.start("use").link(glyphId(outline));
                xml.setUnless(0, "x", glyphs.x(i) / unit).end();
            }
        }
        xml.close("g");
        return xml;
    }

    private String glyphId(Outline outline) {
        // Not "g": Inkscape names each nameless group g1, g2 and so on as it reads, and would take our ids.
        return definitions.idOf("glyph", outline.fingerprint(), id -> {
            xml.start("path").set("id", id);
            xml.set("d", SvgValueFormat.of(outline, UNITS_PER_EM)).end();
        });
    }

    /** Returns the characters in reading order; the glyphs run from left to right whatever their script. */
    private static String textOf(Glyphs glyphs) {
        List<String> texts = new ArrayList<>(glyphs.count());
        boolean rightToLeft = false;
        for (int i = 0; i < glyphs.count(); i++) {
            String text = glyphs.text(i);
            texts.add(text);
            rightToLeft |= !text.isEmpty() && Glyphs.isRightToLeft(text);
        }
        if (rightToLeft) {
            Collections.reverse(texts);
        }
        return String.join("", texts);
    }

    @Override
    public XmlTagWriter picture(Picture picture) {
        Bitmap bitmap = picture.bitmap();
        String id = definitions.idOf(picture.isSmooth() ? "picture" : "squares", bitmap.fingerprint(), name -> {
            xml.start("image").set("id", name);
            xml.set("width", bitmap.width()).set("height", bitmap.height());
            xml.set("xlink:href", PictureDataUri.of(picture)).end();
        });
        Transform toUnitSquare = Transform.scaling(1.0 / bitmap.width(), 1.0 / bitmap.height());
        xml.start("use").link(id).set("transform", toUnitSquare.then(picture.placement()));
        if (!picture.isSmooth()) {
            xml.set("image-rendering", "optimizeSpeed").set("style", "image-rendering:pixelated");
        }
        xml.end();
        return xml;
    }
}
