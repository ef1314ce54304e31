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

/** Writes each kind of node as elements. */
final class SvgNodeWriter implements Node.Visitor<XmlTagWriter> {
    /** The grid that most fonts are drawn on, so that most glyphs' coordinates are whole numbers. */
    private static final double UNITS_PER_EM = 2048;

    private final XmlTagWriter markup;
    private final SvgDefinitions definitions;
    private final SvgPaintWriter paints;
    private final SvgEffectWriter effects;

    SvgNodeWriter(XmlTagWriter markup, SvgDefinitions definitions) {
        this.markup = markup;
        this.definitions = definitions;
        this.paints = new SvgPaintWriter(markup, definitions, this::write);
        this.effects = new SvgEffectWriter(markup, definitions, this::write);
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
                markup.start("g").set("id", name);
                complete(group);
            });
            markup.start("use").link(id).end();
        } else if (BlendClipping.isNeededBy(group)) {
            write(BlendClipping.withClipMovedInward(group));
        } else {
            markup.start("g");
            complete(group);
        }
        return markup;
    }

    private void complete(Group group) {
        markup.set("transform", group.transform());
        effects.set(group.effects());
        markup.open();
        if (group.effects().filter() != null) {
            // A viewer may skip a group without extent, though a filter can draw there.
            markup.start("rect").place(group.effects().filter().region());
            markup.set("fill", "none").end();
        }
        group.children().forEach(this::write);
        markup.close("g");
    }

    @Override
    public XmlTagWriter figure(Figure figure) {
        markup.start("path");
        return complete(figure);
    }

    private XmlTagWriter complete(Figure figure) {
        markup.set("d", SvgValueFormat.of(figure.outline(), 1));
        if (figure.outline().isEvenOdd()) {
            markup.set("fill-rule", "evenodd");
        }
        paints.setFill(figure.fill());
        paints.setStroke(figure.stroke());
        markup.end();
        return markup;
    }

    @Override
    public XmlTagWriter glyphs(GlyphRun run) {
        Glyphs glyphs = run.glyphs();
        if (run.stroke() != null || !(run.fill() instanceof Colour)) {
            // A `use` would carry the stroke and the gradient into each glyph's own coordinates.
            markup.start("path").set("role", "img").setText("aria-label", textOf(glyphs));
            return complete(run.toFigure());
        }
        double unit = glyphs.size() / UNITS_PER_EM;
        markup.start("g").set("role", "img").setText("aria-label", textOf(glyphs));
        markup.set("transform", Transform.scaling(unit, unit).then(run.placement()));
        paints.setFill(run.fill());
        markup.open();
        for (int i = 0; i < glyphs.count(); i++) {
            Outline outline = glyphs.typeface().outline(glyphs.id(i));
            if (!outline.bounds().isNone()) {
                markup.start("use").link(glyphId(outline));
                markup.setUnless(0, "x", glyphs.x(i) / unit).end();
            }
        }
        markup.close("g");
        return markup;
    }

    private String glyphId(Outline outline) {
        // Not "g": Inkscape names each nameless group g1, g2 and so on as it reads, and would take our ids.
        return definitions.idOf("glyph", outline.fingerprint(), id -> {
            markup.start("path").set("id", id);
            markup.set("d", SvgValueFormat.of(outline, UNITS_PER_EM)).end();
        });
    }

    /** Returns the characters in reading order; the glyphs run from left to right whatever their script. */
    private static String textOf(Glyphs glyphs) {
        List<String> texts = new ArrayList<>(glyphs.count());
        boolean rightToLeft = false;
        for (int i = 0; i < glyphs.count(); i++) {
            String text = glyphs.text(i);
            texts.add(text);
            rightToLeft |= !text.isEmpty() && isRightToLeft(text.codePointAt(0));
        }
        if (rightToLeft) {
            Collections.reverse(texts);
        }
        return String.join("", texts);
    }

    private static boolean isRightToLeft(int codePoint) {
        byte direction = Character.getDirectionality(codePoint);
        return direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT
                || direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC;
    }

    @Override
    public XmlTagWriter picture(Picture picture) {
        Bitmap bitmap = picture.bitmap();
        String id = definitions.idOf(picture.isSmooth() ? "picture" : "squares", bitmap.fingerprint(), name -> {
            markup.start("image").set("id", name);
            markup.set("width", bitmap.width()).set("height", bitmap.height());
            markup.set("xlink:href", PictureDataUri.of(picture)).end();
        });
        Transform toUnitSquare = Transform.scaling(1.0 / bitmap.width(), 1.0 / bitmap.height());
        markup.start("use").link(id).set("transform", toUnitSquare.then(picture.placement()));
        if (!picture.isSmooth()) {
            markup.set("image-rendering", "optimizeSpeed").set("style", "image-rendering:pixelated");
        }
        markup.end();
        return markup;
    }
}
