package io.sheetmill.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.sheetmill.problem.Limit;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each limit refuses what is just past it, by name. */
class LimitsTest {
    private static final String TABLE = "t\nx\n";

    @TempDir
    Path folder;

    @Test
    void cellSize() throws IOException {
        assertRefused("t\n" + "x".repeat(past(Limit.CELL_SIZE)), "", "cell size");
    }

    @Test
    void columns() throws IOException {
        assertRefused("t" + ",c".repeat(past(Limit.COLUMNS) - 1) + "\nx\n", "", "columns");
    }

    @Test
    void copies() throws IOException {
        assertRefused("t,Qty\nx," + past(Limit.COPIES) + "\n", "", "copies");
    }

    @Test
    void picturePixelsAreReadFromTheHeader() throws IOException {
        ByteArrayOutputStream gif = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(1, 1, BufferedImage.TYPE_BYTE_BINARY), "gif", gif);
        ByteBuffer header = ByteBuffer.wrap(gif.toByteArray()).order(ByteOrder.LITTLE_ENDIAN);
        Files.write(
                folder.resolve("huge.gif"),
                header.putShort(6, (short) 25_000).putShort(8, (short) 10_001).array());
        assertRefused(TABLE, "<image href='huge.gif' width='9' height='9'/>", "picture pixels");
    }

    @Test
    void outputPixels() throws IOException {
        assertRefused(TABLE, "", "output pixels", "--dpi", "2450");
    }

    @Test
    void templateSize() throws IOException {
        assertRefused(TABLE, " ".repeat(past(Limit.TEMPLATE_SIZE)), "template size");
    }

    @Test
    void templateElements() throws IOException {
        assertRefused(TABLE, "<g/>".repeat(past(Limit.TEMPLATE_ELEMENTS) - 2), "template elements");
    }

    @Test
    void nesting() throws IOException {
        int most = (int) Limit.NESTING.most() - 1;
        assertThat(render(TABLE, "<g opacity='0.99'>".repeat(most - 1) + "<circle r='9'/>" + "</g>".repeat(most - 1))
                        .status())
                .isZero();
        assertRefused(TABLE, "<g>".repeat(most + 1) + "</g>".repeat(most + 1), "nesting");
    }

    @Test
    void useExpansion() throws IOException {
        String levels = IntStream.range(1, 30)
                .mapToObj(
                        level -> "<g id='g" + level + "'>" + ("<use href='#g" + (level - 1) + "'/>").repeat(2) + "</g>")
                .collect(Collectors.joining());
        assertRefused(TABLE, "<defs><g id='g0'/>" + levels + "</defs><use href='#g29'/>", "use expansion");
    }

    private static int past(Limit limit) {
        return (int) limit.most() + 1;
    }

    private void assertRefused(String table, String body, String limit, String... options) throws IOException {
        Run run = render(table, body, options.length == 0 ? new String[] {"--dpi", "10"} : options);
        assertThat(run.err()).contains("error: over the limit \"" + limit + "\": more than ", "\n  hint: ");
        assertThat(run.status()).isEqualTo(1);
    }

    private Run render(String table, String body, String... options) throws IOException {
        String svg =
                "<svg xmlns='http://www.w3.org/2000/svg' width='10in' height='10in'><text id='t'/>" + body + "</svg>";
        Stream<Object> files = Stream.of(
                "render",
                Files.writeString(folder.resolve("t.csv"), table),
                "-t",
                Files.writeString(folder.resolve("t.svg"), svg),
                "-o",
                folder.resolve("out.png"));
        return Run.of(Stream.concat(files, Stream.of(options)).toArray());
    }
}
