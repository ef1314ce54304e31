package io.sheetmill.testing;

import static io.sheetmill.testing.Samples.all;
import static io.sheetmill.testing.Samples.box;
import static io.sheetmill.testing.Samples.circle;
import static io.sheetmill.testing.Samples.text;

import io.sheetmill.css.Keywords;
import io.sheetmill.scene.Bitmap;
import io.sheetmill.scene.BlendMode;
import io.sheetmill.scene.Box;
import io.sheetmill.scene.Colour;
import io.sheetmill.scene.Effects;
import io.sheetmill.scene.Figure;
import io.sheetmill.scene.Filter;
import io.sheetmill.scene.Gradient;
import io.sheetmill.scene.Gradient.Spread;
import io.sheetmill.scene.Gradient.Stop;
import io.sheetmill.scene.Group;
import io.sheetmill.scene.Mask;
import io.sheetmill.scene.Node;
import io.sheetmill.scene.Outline;
import io.sheetmill.scene.Paint;
import io.sheetmill.scene.Picture;
import io.sheetmill.scene.Scene;
import io.sheetmill.scene.Size;
import io.sheetmill.scene.Stroke;
import io.sheetmill.scene.Tiling;
import io.sheetmill.scene.Transform;
import io.sheetmill.text.TextPaint;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** One small scene for each thing that a scene can say. Every back end must draw them all alike. */
public final class SampleScenes {
    public static final Size SIZE = new Size(96, 72);

    private static final Colour RED = Colour.rgb(0xd03020);
    private static final Colour GREEN = Colour.rgb(0x20b050);
    private static final Colour BLUE = Colour.rgb(0x2050c0);
    private static final Colour GOLD = Colour.rgb(0xf0c040);
    private static final Gradient.Course ACROSS = new Gradient.Linear(20, 10, 76, 40);
    private static final Gradient.Course SHORT = new Gradient.Linear(40, 30, 62, 38);
    private static final Gradient.Course RINGS = new Gradient.Radial(48, 36, 26, 44, 33, 7);
    private static final Transform TURNED = Transform.rotation(20).thenMove(16, -12);

    /** A scene, and the feature that it shows. */
    public record Sample(String name, Scene scene) {
        @Override
        public String toString() {
            return name;
        }
    }

    private final List<Sample> samples = new ArrayList<>();

    private SampleScenes() {}

    /** Returns all the samples; fit for {@code @MethodSource("io.sheetmill.testing.SampleScenes#samples")}. */
    public static List<Sample> samples() {
        SampleScenes scenes = new SampleScenes();
        scenes.addFigures();
        scenes.addGradients();
        scenes.addTilings();
        scenes.addEffects();
        scenes.addPictures();
        scenes.addText();
        return List.copyOf(scenes.samples);
    }

    private void addFigures() {
        Path2D.Double ring = new Path2D.Double(Path2D.WIND_EVEN_ODD);
        ring.append(circle(70, 36, 20).shape(), false);
        ring.append(circle(70, 36, 10).shape(), false);
        add("fills", box(6, 6, 30, 20, RED), new Figure(Outline.of(ring), BLUE, null), new Figure(wave(), GREEN, null));
        add(
                "strokes",
                line(8, new Stroke(RED, 6, Stroke.Cap.ROUND, Stroke.Join.ROUND, 4, List.of(), 0)),
                line(24, new Stroke(BLUE, 6, Stroke.Cap.SQUARE, Stroke.Join.BEVEL, 4, List.of(), 0)),
                line(40, new Stroke(GREEN, 4, Stroke.Cap.BUTT, Stroke.Join.MITER, 10, List.of(9.0, 4.0), 3)),
                line(56, Stroke.of(GOLD, 4)));
        add(
                "translucent fill and stroke",
                box(0, 30, 96, 12, GOLD),
                new Figure(circle(48, 36, 24), RED.faded(0.6), Stroke.of(BLUE.faded(0.4), 12)));
        add("transforms", discs().transformed(Transform.scaling(0.5, 0.8)).transformed(TURNED));

        Node tiny = Group.shared(new Figure(Outline.line(4, 4, 40, 4), null, Stroke.of(RED, 4)));
        Node large = Group.shared(discs().transformed(Transform.scaling(0.5, 0.5)));
        Node unusual =
                line(56, new Stroke(BLUE.faded(0.5), 4, Stroke.Cap.ROUND, Stroke.Join.ROUND, 4, List.of(2.0, 8.0), 0));
        add("shared groups", unusual, tiny, unusual, large, large.transformed(Transform.translation(44, 10)));
    }

    private void addGradients() {
        add("linear gradient", panel(gradient(ACROSS, Spread.PAD)));
        add("reflected gradient", panel(gradient(SHORT, Spread.REFLECT)));
        add("repeated gradient", panel(gradient(SHORT, Spread.REPEAT)));
        add("focal radius", panel(gradient(RINGS, Spread.PAD)));
        add("reflected rings", panel(gradient(RINGS, Spread.REFLECT)));
        List<Stop> hard = List.of(
                new Stop(0, GOLD),
                new Stop(0, RED),
                new Stop(0.5, RED),
                new Stop(0.5, BLUE),
                new Stop(1, BLUE),
                new Stop(1, GREEN));
        add("hard stops", panel(new Gradient(ACROSS, hard, Spread.PAD, TURNED)));
        add("stop opacity", box(0, 30, 96, 12, GOLD), panel(fade()));
        add(
                "faded gradient",
                box(0, 30, 96, 12, GOLD),
                panel(gradient(ACROSS, Spread.PAD).faded(0.5)));
        Node outlined = new Figure(circle(48, 36, 22), GOLD, Stroke.of(gradient(ACROSS, Spread.PAD), 10));
        add("gradient stroke", outlined.transformed(TURNED));
    }

    private void addTilings() {
        Node motif = all(box(0, 0, 24, 24, GOLD), box(4, 4, 10, 14, BLUE), box(18, 8, 30, 8, RED));
        Tiling tiling = new Tiling(motif, new Box(0, 0, 24, 24), Transform.translation(3, 5));
        add("tiling", panel(tiling));
        add("tiled stroke", new Figure(circle(48, 36, 22), null, Stroke.of(tiling.faded(0.6), 16)).transformed(TURNED));
    }

    private void addEffects() {
        add("clip", Group.of(TURNED, List.of(discs()), Effects.NONE.withClip(circle(48, 36, 20))));
        add("group opacity", box(0, 30, 96, 12, GOLD), Group.of(discs(), Effects.NONE.withOpacity(0.5)));
        Node stencil = all(box(10, 10, 36, 50, GREEN), box(50, 10, 36, 50, fade()));
        add("luminance mask", masked(new Mask(stencil, true)));
        add(
                "alpha mask",
                masked(new Mask(all(box(10, 10, 36, 50, GREEN), box(50, 10, 36, 50, RED.faded(0.4))), false)));
        for (BlendMode mode : BlendMode.values()) {
            add("blend " + Keywords.of(mode), box(0, 0, 96, 40, Colour.rgb(0x60a0b0)), blended(mode));
        }
        Effects isolated = new Effects(null, null, null, 1, BlendMode.NORMAL, true);
        add("isolation", box(0, 0, 96, 40, GOLD), Group.of(blended(BlendMode.MULTIPLY), isolated));
        Filter negative = Samples.negative(new Box(0, 0, 96, 72));
        add(
                "filter",
                Group.of(TURNED, List.of(discs()), new Effects(negative, null, null, 0.8, BlendMode.NORMAL, false)));
    }

    private void addPictures() {
        Transform place = Transform.onto(new Box(12, 9, 72, 54));
        add("JPEG", picture(BufferedImage.TYPE_INT_RGB, "jpeg", place));
        add("grey JPEG", picture(BufferedImage.TYPE_BYTE_GRAY, "jpeg", place));
        add("turned PNG", picture(BufferedImage.TYPE_INT_RGB, "png", place.then(TURNED)));
        add("translucent PNG", box(0, 30, 96, 12, GOLD), picture(BufferedImage.TYPE_INT_ARGB, "png", place));
        add("picture mask", masked(new Mask(picture(BufferedImage.TYPE_INT_RGB, "jpeg", place), true)));
        Bitmap coarse = Samples.bitmap(Samples.painting(4, 3, BufferedImage.TYPE_INT_RGB), "png");
        add("square pixels", new Picture(coarse, place, false));
    }

    private void addText() {
        add("text", text("AVATAR", 4, 24, 22), text("office", 4, 54, 26).transformed(TURNED));
        Stroke edge = Stroke.of(BLUE, 2);
        add(
                "stroked text",
                text("Mill", 6, 32, Samples.style(36, new TextPaint(GOLD, edge, false, Set.of()))),
                text("Run", 6, 66, Samples.style(36, new TextPaint(GOLD, Stroke.of(RED, 4), true, Set.of()))));
        add("gradient text", text("WHO", 3, 50, Samples.style(36, TextPaint.of(gradient(ACROSS, Spread.PAD)))));
        add("fading text", text("WHO", 3, 50, Samples.style(36, TextPaint.of(fade()))));
    }

    private void add(String name, Node... nodes) {
        samples.add(new Sample(name, new Scene(SIZE, all(nodes))));
    }

    private static Outline wave() {
        Path2D.Double path = new Path2D.Double();
        path.moveTo(6, 60);
        path.quadTo(16, 20, 26, 50);
        path.curveTo(30, 70, 40, 20, 46, 66);
        path.closePath();
        return Outline.of(path);
    }

    private static Node line(double y, Stroke stroke) {
        Path2D.Double path = new Path2D.Double();
        path.moveTo(10, y);
        path.lineTo(84, y);
        path.lineTo(60, y + 9);
        return new Figure(Outline.of(path), null, stroke);
    }

    private static Node discs() {
        return all(new Figure(circle(36, 36, 24), RED, null), new Figure(circle(60, 36, 24), BLUE, null));
    }

    private static Node panel(Paint paint) {
        return box(6, 6, 84, 60, paint);
    }

    private static Gradient gradient(Gradient.Course course, Spread spread) {
        return new Gradient(
                course, List.of(new Stop(0, RED), new Stop(0.4, GOLD), new Stop(1, BLUE)), spread, Transform.IDENTITY);
    }

    private static Gradient fade() {
        return new Gradient(
                ACROSS, List.of(new Stop(0, BLUE.faded(0)), new Stop(1, RED)), Spread.PAD, Transform.IDENTITY);
    }

    private static Node masked(Mask mask) {
        return Group.of(discs(), new Effects(null, null, mask, 1, BlendMode.NORMAL, false));
    }

    private static Node blended(BlendMode mode) {
        return Group.of(discs(), new Effects(null, null, null, 1, mode, false));
    }

    private static Node picture(int type, String format, Transform place) {
        return new Picture(Samples.bitmap(Samples.painting(64, 48, type), format), place, true);
    }
}
