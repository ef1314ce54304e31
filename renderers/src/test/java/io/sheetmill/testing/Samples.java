package io.sheetmill.testing;

import static org.assertj.core.api.Assertions.assertThat;

import io.sheetmill.files.Confinement;
import io.sheetmill.files.FileFinder;
import io.sheetmill.picture.PictureFile;
import io.sheetmill.picture.PictureLoader;
import io.sheetmill.problem.Problems;
import io.sheetmill.scene.Bitmap;
import io.sheetmill.scene.Box;
import io.sheetmill.scene.Colour;
import io.sheetmill.scene.Figure;
import io.sheetmill.scene.Filter;
import io.sheetmill.scene.Fingerprint;
import io.sheetmill.scene.Group;
import io.sheetmill.scene.Node;
import io.sheetmill.scene.Outline;
import io.sheetmill.scene.Paint;
import io.sheetmill.scene.Pixels;
import io.sheetmill.scene.Transform;
import io.sheetmill.text.Align;
import io.sheetmill.text.Paragraph;
import io.sheetmill.text.Spacing;
import io.sheetmill.text.TextPaint;
import io.sheetmill.text.TextStyle;
import io.sheetmill.text.Typesetter;
import io.sheetmill.text.font.FontRequest;
import io.sheetmill.text.font.FontStack;
import io.sheetmill.text.font.Fonts;
import java.awt.geom.Ellipse2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import javax.imageio.ImageIO;

/** Small parts from which tests build scenes. */
public final class Samples {
    /** Fails the test at the first problem. */
    public static final Problems NO_PROBLEMS = problem -> {
        throw new AssertionError("unexpected: " + problem);
    };

    private static final Fonts BUNDLED = new Fonts(List.of(), false, Confinement.NONE);
    private static final Typesetter TYPESETTER = new Typesetter();

    private Samples() {}

    public static Node box(double x, double y, double width, double height, Paint fill) {
        return new Figure(Outline.of(new Box(x, y, width, height)), fill, null);
    }

    public static Outline circle(double x, double y, double radius) {
        return Outline.of(new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius));
    }

    public static Node all(Node... nodes) {
        return Group.of(List.of(nodes));
    }

    /** Returns the style of text in the bundled sans-serif. */
    public static TextStyle style(double size, TextPaint inking) {
        FontStack stack = BUNDLED.select(new FontRequest(List.of("DejaVu Sans"), 400, false, 100), NO_PROBLEMS);
        return new TextStyle(stack, size, size, Spacing.NORMAL, 0, false, inking);
    }

    /** Sets a line of black text whose baseline starts at (x, y). */
    public static Node text(String text, double x, double y, double size) {
        return text(text, x, y, style(size, TextPaint.of(Colour.BLACK)));
    }

    public static Node text(String text, double x, double y, TextStyle style) {
        return TYPESETTER
                .lines(List.of(Paragraph.of(text, style, Align.START)), x, y, NO_PROBLEMS)
                .node();
    }

    /** Paints a picture that looks different every way up; {@code type} is one of {@link BufferedImage}'s. */
    public static BufferedImage painting(int width, int height, int type) {
        BufferedImage image = new BufferedImage(width, height, type);
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                int alpha = Math.min(0xff, 2 * 0xff * x / width);
                image.setRGB(x, y, alpha << 24 | (0xff * x / width) << 16 | (0xff * y / height) << 8 | 0x80);
            }
        }
        return image;
    }

    /** Encodes {@code image} in one of ImageIO's formats, and opens the result. */
    public static Bitmap bitmap(BufferedImage image, String format) {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try {
            assertThat(ImageIO.write(image, format, file))
                    .as("can be written as " + format)
                    .isTrue();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        String uri = "data:image/" + format + ";base64," + Base64.getEncoder().encodeToString(file.toByteArray());
        return ((PictureFile.Raster)
                        new PictureLoader().open(uri, new FileFinder(List.of(), Confinement.NONE), NO_PROBLEMS))
                .bitmap();
    }

    /** Returns a filter that inverts colours within {@code region}. */
    public static Filter negative(Box region) {
        return new Negative(region);
    }

    private record Negative(Box region) implements Filter {
        @Override
        public Pixels apply(Pixels source, Transform toPixels) {
            Pixels result = new Pixels(source.width(), source.height());
            Arrays.setAll(result.argb(), i -> Pixels.premultiplied(Pixels.straight(source.argb()[i]) ^ 0xffffff));
            return result;
        }

        @Override
        public String toSvg(String id) {
            return "<filter id='" + id + "' filterUnits='userSpaceOnUse' color-interpolation-filters='sRGB' x='"
                    + region.x() + "' y='" + region.y() + "' width='" + region.width() + "' height='" + region.height()
                    + "'><feColorMatrix values='-1 0 0 0 1 0 -1 0 0 1 0 0 -1 0 1 0 0 0 1 0'/></filter>";
        }

        @Override
        public long fingerprint() {
            return new Fingerprint("negative").add(region).value();
        }
    }
}
