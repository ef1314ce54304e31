package io.sheetmill.svg;

import io.sheetmill.scene.Bitmap;
import io.sheetmill.scene.BlendMode;
import io.sheetmill.scene.Box;
import io.sheetmill.scene.Colour;
import io.sheetmill.scene.Effects;
import io.sheetmill.scene.Figure;
import io.sheetmill.scene.Filter;
import io.sheetmill.scene.Fingerprint;
import io.sheetmill.scene.GlyphRun;
import io.sheetmill.scene.Glyphs;
import io.sheetmill.scene.Gradient;
import io.sheetmill.scene.Gradient.Spread;
import io.sheetmill.scene.Gradient.Stop;
import io.sheetmill.scene.Group;
import io.sheetmill.scene.Mask;
import io.sheetmill.scene.Node;
import io.sheetmill.scene.Outline;
import io.sheetmill.scene.Paint;
import io.sheetmill.scene.Picture;
import io.sheetmill.scene.Pixels;
import io.sheetmill.scene.Stroke;
import io.sheetmill.scene.Tiling;
import io.sheetmill.scene.Transform;
import io.sheetmill.scene.Typeface;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;

/** Small drawings, each 60 points square, that between them use the whole vocabulary of scenes. */
final class Specimens {
    static final int SIDE = 60;
    static final Colour RED = Colour.rgb(0xd02010);
    static final Colour BLUE = Colour.rgb(0x1040c0);
    static final Colour YELLOW = Colour.rgb(0xffd020);

    private static final Outline DISC = Outline.of(new Ellipse2D.Double(8, 8, 44, 44));
    private static final Outline CORNER = Outline.of(new Box(0, 0, 36, 36));

    private Specimens() {}

    record Specimen(String name, Node node) {}

    static List<Specimen> all() {
        Node disc = new Figure(DISC, BLUE, null);
        Node ground = box(0, 20, 60, 30, YELLOW);
        Node multiplied = Group.of(disc, new Effects(null, null, null, 1, BlendMode.MULTIPLY, false));
        Node movedBlend = multiplied.transformed(Transform.translation(6, 3));
        Path2D ring = new Path2D.Double(Path2D.WIND_EVEN_ODD);
        ring.append(DISC.shape(), false);
        ring.append(new Ellipse2D.Double(20, 20, 20, 20), false);
        Stroke dashed = new Stroke(RED, 6, Stroke.Cap.ROUND, Stroke.Join.BEVEL, 4, List.of(9.0, 12.0), 3);
        Gradient.Course line = new Gradient.Linear(10, 0, 30, 0);
        Gradient.Course circle = new Gradient.Radial(30, 30, 22, 22, 24, 0);
        Tiling checks = new Tiling(box(3, 3, 6, 6, RED), new Box(3, 3, 12, 12), Transform.translation(3, 0));
        Transform slanted = new Transform(1, 0, -0.3, 1, 6, 42);
        Transform onPage = Transform.onto(new Box(6, 12, 48, 36));
        Node shared = Group.shared(box(0, 0, 18, 18, RED).transformed(Transform.translation(6, 6)));
        Node tiny = new Figure(DISC.transformed(Transform.scaling(1e-3, 1e-3)), RED, null);
        return List.of(
                new Specimen("even-odd", new Figure(Outline.of(ring), BLUE.faded(0.6), null)),
                new Specimen("dashes", new Figure(Outline.of(new Box(9, 9, 42, 42)), null, dashed)),
                new Specimen("linear", new Figure(DISC, fade(line, Spread.REFLECT, BLUE), null)),
                new Specimen("radial", new Figure(DISC, fade(circle, Spread.PAD, BLUE.faded(0.2)), null)),
                new Specimen("tiling", new Figure(DISC, checks, null)),
                new Specimen("glyphs", new GlyphRun(glyphs("a", "b"), slanted, BLUE, null)),
                new Specimen(
                        "painted glyphs",
                        new GlyphRun(glyphs("a", "b"), slanted, fade(line, Spread.PAD, BLUE), Stroke.of(YELLOW, 2))),
                new Specimen("png", new Picture(new Quarters(Bitmap.Encoding.PNG), onPage, true)),
                new Specimen("decoded picture", new Picture(new Quarters(Bitmap.Encoding.OTHER), onPage, true)),
                new Specimen("shared", of(shared, shared.transformed(Transform.translation(27, 27)))),
                new Specimen("small units", tiny.transformed(Transform.scaling(1e3, 1e3))),
                new Specimen("clip", Group.of(disc, Effects.NONE.withClip(CORNER))),
                new Specimen("opacity", Group.of(of(ground, disc), Effects.NONE.withOpacity(0.5))),
                new Specimen("luminance mask", masked(disc, box(0, 0, 36, 60, Colour.rgb(0x808080)), true)),
                new Specimen("alpha mask", masked(disc, box(0, 0, 36, 60, Colour.BLACK.faded(0.7)), false)),
                new Specimen("blend", of(ground, multiplied)),
                new Specimen("shared blend", of(ground, Group.shared(movedBlend))),
                new Specimen("clipped blend", of(ground, Group.of(movedBlend, Effects.NONE.withClip(CORNER)))),
                new Specimen(
                        "isolated blend",
                        of(ground, Group.of(multiplied, new Effects(null, null, null, 1, BlendMode.NORMAL, true)))),
                new Specimen(
                        "filter alone",
                        Group.of(
                                Transform.IDENTITY,
                                List.of(),
                                new Effects(new Flood(), null, null, 1, BlendMode.NORMAL, false))));
    }

    static Node box(double x, double y, double width, double height, Paint fill) {
        return new Figure(Outline.of(new Box(x, y, width, height)), fill, null);
    }

    static Gradient fade(Gradient.Course course, Spread spread, Colour end) {
        return new Gradient(course, List.of(new Stop(0, RED), new Stop(1, end)), spread, Transform.rotation(10));
    }

    /** Returns a triangle for each text. */
    static Glyphs glyphs(String... texts) {
        float[] xs = new float[texts.length];
        for (int i = 0; i < xs.length; i++) {
            xs[i] = 24 * i;
        }
        return new Glyphs(new Triangles(), 30, new int[texts.length], xs, texts);
    }

    static Node of(Node... nodes) {
        return Group.of(List.of(nodes));
    }

    private static Node masked(Node node, Node mask, boolean byLuminance) {
        return Group.of(node, new Effects(null, null, new Mask(mask, byLuminance), 1, BlendMode.NORMAL, false));
    }

    private record Flood() implements Filter {
        @Override
        public Box region() {
            return new Box(12, 12, 36, 24);
        }

        @Override
        public Pixels apply(Pixels source, Transform toPixels) {
            Pixels flooded = new Pixels(source.width(), source.height());
            Arrays.fill(flooded.argb(), 0xff0000ff);
            return flooded;
        }

        @Override
        public String toSvg(String id) {
            return "<filter id='" + id + "' filterUnits='userSpaceOnUse' x='12' y='12' width='36' height='24'>"
                    + "<feFlood flood-color='#00f'/></filter>";
        }

        @Override
        public long fingerprint() {
            return 1;
        }
    }

    private record Triangles() implements Typeface {
        @Override
        public String postScriptName() {
            return "Triangles";
        }

        @Override
        public Outline outline(int glyph) {
            Path2D path = new Path2D.Double();
            path.moveTo(0, 0);
            path.quadTo(0, -0.6, 0.3, -0.9);
            path.lineTo(0.7, 0);
            path.closePath();
            return Outline.of(path);
        }

        @Override
        public double advance(int glyph) {
            return 0.8;
        }

        @Override
        public double ascent() {
            return 0.9;
        }

        @Override
        public double descent() {
            return 0.1;
        }

        @Override
        public byte[] readFile() {
            throw new AssertionError("an SVG needs no font file");
        }

        @Override
        public long fingerprint() {
            return 2;
        }
    }

    /** A picture with a red top left quarter, a yellow bottom half, and the rest half-transparent. */
    record Quarters(Bitmap.Encoding encoding) implements Bitmap {
        @Override
        public String name() {
            return "quarters";
        }

        @Override
        public int width() {
            return 128;
        }

        @Override
        public int height() {
            return 64;
        }

        @Override
        public byte[] readFile() {
            ByteArrayOutputStream file = new ByteArrayOutputStream();
            try {
                ImageIO.write(decode(width(), height()).asImage(), "png", file);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            return file.toByteArray();
        }

        @Override
        public Pixels decode(int width, int height) {
            Pixels pixels = new Pixels(width, height);
            Arrays.setAll(
                    pixels.argb(),
                    i -> i / width >= height / 2 ? YELLOW.argb() : i % width < width / 2 ? RED.argb() : 0x80000080);
            return pixels;
        }

        @Override
        public long fingerprint() {
            return new Fingerprint("quarters").add(encoding).value();
        }
    }
}
