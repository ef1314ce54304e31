package io.sheetmill.text;

import io.sheetmill.scene.Box;
import io.sheetmill.scene.Figure;
import io.sheetmill.scene.GlyphRun;
import io.sheetmill.scene.Glyphs;
import io.sheetmill.scene.Group;
import io.sheetmill.scene.Node;
import io.sheetmill.scene.Outline;
import io.sheetmill.scene.Paint;
import io.sheetmill.scene.Stroke;
import io.sheetmill.scene.Transform;
import io.sheetmill.text.font.FontMetrics;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns placed lines into scene nodes. */
final class TextNodeBuilder {
    /** How far a made-up italic leans, as x per y. */
    private static final Transform SLANT = new Transform(1, 0, -0.2, 1, 0, 0);

    /** The width of the stroke that makes up a bold, in ems. */
    private static final double EMBOLDENING = 1.0 / 30;

    private final double scale;
    private final List<Node> nodes = new ArrayList<>(4);

    /** How many of the first nodes are strokes that lie under everything else. */
    private int underlays;

    /** What moves the current line into place, where it does not run along the x axis. */
    private @Nullable Transform frame;

    private Box bounds = Box.NONE;

    TextNodeBuilder(double scale) {
        this.scale = scale;
    }

    /** Draws a range of glyphs from {@code x} rightward, with each space wider by {@code gap}; returns where it ends. */
    double line(ShapedParagraph galley, int from, int to, double x, double baseline, double gap) {
        int[] order = galley.mixesDirections ? galley.visualOrder(from, to) : null;
        double pen = x;
        int start = from;
        while (start < to) {
            int first = order == null ? start : order[start - from];
            int end = start + 1;
            while (end < to && joins(galley, first, order == null ? end : order[end - from])) {
                end++;
            }
            pen = stretch(galley, first, end - start, pen, baseline, gap);
            start = end;
        }
        return pen;
    }

    /** Draws a range of glyphs from the origin of {@code place}. */
    void placed(ShapedParagraph galley, int from, int to, Transform place) {
        frame = place;
        line(galley, from, to, 0, 0, 0);
        frame = null;
    }

    LaidOutText finish(String lost) {
        return new LaidOutText(nodes.size() == 1 ? nodes.get(0) : Group.of(nodes), bounds, scale, lost);
    }

    private static boolean joins(ShapedParagraph galley, int first, int next) {
        double[] offsets = galley.offsets;
        double[] angles = galley.angles;
        return galley.runs[first] == galley.runs[next]
                && (offsets == null || offsets[2 * first + 1] == offsets[2 * next + 1])
                && (angles == null || (angles[first] == 0 && angles[next] == 0));
    }

    /** Draws glyphs of one run on one baseline, of which {@code first} is the leftmost. */
    private double stretch(ShapedParagraph galley, int first, int count, double x, double baseline, double gap) {
        StyleRun run = galley.runs[first];
        double[] offsets = galley.offsets;
        double shift = offsets == null ? 0 : offsets[2 * first];
        int step = run.isRightToLeft() ? -1 : 1;
        int[] ids = new int[count];
        float[] xs = new float[count];
        String[] texts = new String[count];
        double width = 0;
        for (int i = 0, glyph = first; i < count; i++, glyph += step) {
            ids[i] = galley.ids[glyph];
            texts[i] = galley.texts[glyph];
            xs[i] = (float) (offsets == null ? width : width + (offsets[2 * glyph] - shift) * scale);
            width += galley.advances[glyph] * scale + (gap != 0 && galley.isSpace(glyph) ? gap : 0);
        }
        double drop = (offsets == null ? 0 : offsets[2 * first + 1]) - run.style.baselineShift();
        Transform place = Transform.translation(x + shift * scale, baseline + drop * scale);
        if (galley.angles != null && galley.angles[first] != 0) {
            place = Transform.rotation(galley.angles[first]).then(place);
        }
        if (frame != null) {
            place = place.then(frame);
        }
        double size = run.size * scale;
        double length = Math.max(width - shift * scale, 0);
        if (run.icon != null) {
            Node icon = run.icon.transformed(Transform.scaling(scale, scale).then(place));
            nodes.add(icon);
            bounds = bounds.union(icon.bounds());
        } else if (size > 0) {
            draw(run, new Glyphs(run.font.face, size, ids, xs, texts), place, length);
            bounds = bounds.union(place.apply(new Box(0, -run.metrics().emAscent() * size, length, size)));
        }
        return x + width;
    }

    private void draw(StyleRun run, Glyphs glyphs, Transform place, double length) {
        drawRule(run.style, TextDecoration.UNDERLINE, place, length);
        drawRule(run.style, TextDecoration.OVERLINE, place, length);
        drawGlyphs(run, glyphs, place);
        drawRule(run.style, TextDecoration.LINE_THROUGH, place, length);
    }

    private void drawGlyphs(StyleRun run, Glyphs glyphs, Transform upright) {
        Transform place = run.font.slant ? SLANT.then(upright) : upright;
        TextPaint inking = run.style.inking();
        Paint fill = inking.fill();
        Stroke stroke = strokeOf(inking);
        Stroke bolder = fill != null && run.font.embolden
                ? new Stroke(fill, glyphs.size() * EMBOLDENING, Stroke.Cap.BUTT, Stroke.Join.MITER, 2, List.of(), 0)
                : null;
        if (fill == null && stroke == null) {
            return;
        }
        if (stroke == null) {
            nodes.add(new GlyphRun(glyphs, place, fill, bolder));
        } else if (bolder == null && !inking.strokeFirst()) {
            nodes.add(new GlyphRun(glyphs, place, fill, stroke));
        } else {
            if (fill != null) {
                nodes.add(new GlyphRun(glyphs, place, fill, bolder));
            }
            addStroke(inking, new GlyphRun(glyphs, place, null, stroke));
        }
    }

    private void drawRule(TextStyle style, TextDecoration decoration, Transform place, double length) {
        TextPaint inking = style.inking();
        if (!inking.decorations().contains(decoration)) {
            return;
        }
        FontMetrics metrics = style.fonts().metrics();
        double size = style.size() * scale;
        double thickness = metrics.underlineThickness() * size;
        double top = decoration.depthIn(metrics) * size - thickness / 2;
        Outline rule = Outline.of(new Box(0, top, length, thickness)).transformed(place);
        if (inking.fill() != null) {
            nodes.add(new Figure(rule, inking.fill(), null));
        }
        if (inking.stroke() != null) {
            addStroke(inking, new Figure(rule, null, strokeOf(inking)));
        }
    }

    private void addStroke(TextPaint inking, Node stroke) {
        nodes.add(inking.strokeFirst() ? underlays++ : nodes.size(), stroke);
    }

    private @Nullable Stroke strokeOf(TextPaint inking) {
        Stroke stroke = inking.stroke();
        return stroke == null || scale == 1 ? stroke : stroke.scaled(scale);
    }
}
