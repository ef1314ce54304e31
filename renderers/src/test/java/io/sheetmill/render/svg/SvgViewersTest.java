package io.sheetmill.render.svg;

import static org.assertj.core.api.Assertions.assertThat;

import io.sheetmill.render.raster.Rasterizer;
import io.sheetmill.scene.Colour;
import io.sheetmill.scene.Effects;
import io.sheetmill.scene.Figure;
import io.sheetmill.scene.Group;
import io.sheetmill.scene.Node;
import io.sheetmill.scene.Outline;
import io.sheetmill.scene.Scene;
import io.sheetmill.scene.Size;
import io.sheetmill.scene.Transform;
import io.sheetmill.testing.Programs;
import io.sheetmill.testing.SampleScenes;
import io.sheetmill.testing.SampleScenes.Sample;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Has other programs draw our SVG, and compares each sample with what the rasterizer makes of it. */
class SvgViewersTest {
    private static final int COLUMNS = 8;
    private static final int DPI = 96;
    private static final int SQUARE = 4;

    /** How far the mean of a square may be off. */
    private static final int UNNOTICED = 16;

    private static final Size CELL = SampleScenes.SIZE;
    private static final int SQUARES_ACROSS = (int) (CELL.width() * DPI / 72 / SQUARE);
    private static final int SQUARES_DOWN = (int) (CELL.height() * DPI / 72 / SQUARE);
    private static final List<Sample> SAMPLES = SvgSamples.all();
    private static final Scene SHEET = contactSheet();

    private Path svg;
    private Path png;

    @BeforeEach
    void writeSheet(@TempDir Path folder) throws IOException {
        svg = folder.resolve("all.svg");
        png = folder.resolve("seen.png");
        try (OutputStream out = Files.newOutputStream(svg)) {
            SvgWriter.write(SHEET, List.of(), out);
        }
    }

    @Test
    void librsvg() throws IOException {
        Programs.run("rsvg-convert", "--dpi-x", DPI, "--dpi-y", DPI, "-o", png, svg);
        assertThat(samplesThatDiffer()).isEmpty();
    }

    @Test
    void inkscape() throws IOException {
        Programs.run("inkscape", "-o", png, svg);
        assertThat(samplesThatDiffer()).isEmpty();
    }

    @Test
    void chromium() throws IOException {
        String offline = "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking"
                + " --disable-component-update --disable-sync --hide-scrollbars --window-size=1200,1200";
        List<Object> arguments = new ArrayList<>(List.of(offline.split(" ", -1)));
        if ("root".equals(System.getProperty("user.name"))) {
            arguments.add("--no-sandbox");
        }
        arguments.addAll(
                List.of("--user-data-dir=" + svg.resolveSibling("profile"), "--screenshot=" + png, svg.toUri()));
        Programs.run("chromium", arguments.toArray());
        assertThat(samplesThatDiffer()).isEmpty();
    }

    private List<String> samplesThatDiffer() throws IOException {
        BufferedImage seen = ImageIO.read(png.toFile());
        BufferedImage drawn = new Rasterizer().draw(SHEET, DPI).toPixels().asImage();
        return IntStream.range(0, SAMPLES.size())
                .filter(cell -> shareThatDiffers(seen, drawn, cell) > 0.01)
                .mapToObj(cell -> SAMPLES.get(cell).name())
                .toList();
    }

    /** Puts all samples in one scene, since the programs take longer to start than to draw. */
    private static Scene contactSheet() {
        int rows = (SAMPLES.size() + COLUMNS - 1) / COLUMNS;
        Size size = new Size(COLUMNS * CELL.width(), rows * CELL.height());
        List<Node> nodes = new ArrayList<>(List.of(new Figure(Outline.of(size.box()), Colour.WHITE, null)));
        for (int i = 0; i < SAMPLES.size(); i++) {
            int row = i / COLUMNS;
            Transform toCell = Transform.translation((i % COLUMNS) * CELL.width(), row * CELL.height());
            Node content = SAMPLES.get(i).scene().content();
            nodes.add(Group.of(toCell, List.of(content), Effects.NONE.withClip(Outline.of(CELL.box()))));
        }
        return new Scene(size, Group.of(nodes));
    }

    /** Compares small squares and not single pixels, since no two programs smooth an edge alike. */
    private static double shareThatDiffers(BufferedImage seen, BufferedImage drawn, int cell) {
        int squares = SQUARES_ACROSS * SQUARES_DOWN;
        int different = 0;
        for (int square = 0; square < squares; square++) {
            int x = ((cell % COLUMNS) * SQUARES_ACROSS + square % SQUARES_ACROSS) * SQUARE;
            int y = ((cell / COLUMNS) * SQUARES_DOWN + square / SQUARES_ACROSS) * SQUARE;
            if (IntStream.of(0, 8, 16)
                    .anyMatch(shift -> Math.abs(mean(seen, x, y, shift) - mean(drawn, x, y, shift)) > UNNOTICED)) {
                different++;
            }
        }
        return different / (double) squares;
    }

    private static int mean(BufferedImage image, int x, int y, int shift) {
        int[] pixels = image.getRGB(x, y, SQUARE, SQUARE, null, 0, SQUARE);
        return IntStream.of(pixels).map(rgb -> (rgb >> shift) & 0xff).sum() / pixels.length;
    }
}
