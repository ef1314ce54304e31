package io.sheetmill.svg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.sheetmill.raster.Rasterizer;
import io.sheetmill.scene.Colour;
import io.sheetmill.scene.Group;
import io.sheetmill.scene.Node;
import io.sheetmill.scene.Scene;
import io.sheetmill.scene.Size;
import io.sheetmill.scene.Transform;
import io.sheetmill.svg.Specimens.Specimen;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Has other programs draw our SVG, and compares each specimen with what the rasterizer makes of it. */
class SvgViewersTest {
    private static final int COLUMNS = 5;
    private static final int CELL_PIXELS = Specimens.SIDE * 96 / 72;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "rsvg-convert --dpi-x 96 --dpi-y 96 -o seen.png all.svg",
                "inkscape -o seen.png all.svg",
                "chromium --headless --disable-gpu --disable-quic --no-first-run --disable-background-networking"
                        + " --disable-component-update --disable-sync --user-data-dir=profile --window-size=600,600"
                        + " --screenshot=seen.png all.svg"
            })
    void drawsWhatTheRasterizerDraws(String command) throws Exception {
        List<Specimen> specimens = Specimens.all();
        Scene scene = contactSheet(specimens);
        try (OutputStream out = Files.newOutputStream(folder.resolve("all.svg"))) {
            SvgWriter.write(scene, out);
        }
        run(command);

        BufferedImage seen = ImageIO.read(folder.resolve("seen.png").toFile());
        BufferedImage drawn = new Rasterizer().draw(scene, 96).toPixels().asImage();
        assertThat(IntStream.range(0, specimens.size())
                        .filter(cell -> shareThatDiffers(seen, drawn, cell) > 0.01)
                        .mapToObj(cell -> specimens.get(cell).name() + " " + shareThatDiffers(seen, drawn, cell)))
                .isEmpty();
    }

    private static Scene contactSheet(List<Specimen> specimens) {
        int side = Specimens.SIDE;
        Size size = new Size(COLUMNS * side, Math.ceil(specimens.size() / (double) COLUMNS) * side);
        List<Node> nodes = new ArrayList<>(List.of(Specimens.box(0, 0, size.width(), size.height(), Colour.WHITE)));
        for (int i = 0; i < specimens.size(); i++) {
            int row = i / COLUMNS;
            nodes.add(specimens.get(i).node().transformed(Transform.translation(i % COLUMNS * side, row * side)));
        }
        return new Scene(size, Group.of(nodes));
    }

    /** Compares squares of four by four pixels, since no two programs smooth an edge alike. */
    private static double shareThatDiffers(BufferedImage seen, BufferedImage drawn, int cell) {
        int across = CELL_PIXELS / 4;
        int different = 0;
        for (int square = 0; square < across * across; square++) {
            int x = cell % COLUMNS * CELL_PIXELS + square % across * 4;
            int y = cell / COLUMNS * CELL_PIXELS + square / across * 4;
            if (IntStream.of(0, 8, 16)
                    .anyMatch(shift -> Math.abs(mean(seen, x, y, shift) - mean(drawn, x, y, shift)) > 16)) {
                different++;
            }
        }
        return different / (double) (across * across);
    }

    private static int mean(BufferedImage image, int x, int y, int shift) {
        return IntStream.of(image.getRGB(x, y, 4, 4, null, 0, 4))
                        .map(rgb -> (rgb >> shift) & 0xff)
                        .sum()
                / 16;
    }

    private void run(String command) throws IOException, InterruptedException {
        List<String> words = new ArrayList<>(List.of(command.split(" ")));
        if (words.get(0).equals("chromium") && "root".equals(System.getProperty("user.name"))) {
            words.add(1, "--no-sandbox");
        }
        Path log = folder.resolve("log");
        ProcessBuilder builder = new ProcessBuilder(words).directory(folder.toFile());
        Process process;
        try {
            process = builder.redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
        } catch (IOException missing) {
            assumeTrue("true".equals(System.getenv("CI")), words.get(0) + " is not installed");
            throw missing;
        }
        try {
            assertThat(process.waitFor(3, TimeUnit.MINUTES)).isTrue();
            assertThat(process.exitValue()).as(Files.readString(log)).isZero();
        } finally {
            process.destroyForcibly();
        }
    }
}
