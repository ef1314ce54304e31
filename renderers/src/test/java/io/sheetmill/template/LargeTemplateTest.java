package io.sheetmill.template;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import io.sheetmill.files.Confinement;
import io.sheetmill.scene.Node;
import io.sheetmill.scene.Pixels;
import io.sheetmill.template.dom.Element;
import io.sheetmill.testing.Programs;
import io.sheetmill.text.font.Fonts;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LargeTemplateTest {
    @TempDir
    Path folder;

    @Test
    void drawsAnEmbeddedPictureAtTheSizeLimitInASmallHeap() throws IOException {
        Pixels teal = new Pixels(3000, 3000);
        Arrays.fill(teal.argb(), 0xff008080);
        BufferedImage picture = new BufferedImage(3000, 3000, BufferedImage.TYPE_3BYTE_BGR);
        picture.createGraphics().drawImage(teal.asImage(), 0, 0, null);
        ByteArrayOutputStream bitmap = new ByteArrayOutputStream();
        ImageIO.write(picture, "bmp", bitmap);
        String data = Base64.getMimeEncoder(76, "&#;".getBytes(StandardCharsets.US_ASCII))
                .encodeToString(bitmap.toByteArray())
                .replace("&#;", "&#10;");
        Path file = Files.writeString(
                folder.resolve("large.svg"),
                "<svg width='60' height='60'><image id='art' width='60' height='60' href='data:image/bmp;base64," + data
                        + "&#10;'/></svg>");

        String output = Programs.run(
                "java",
                "-Xmx256m",
                "-XX:+UseParallelGC",
                "-Djava.awt.headless=true",
                "-cp",
                System.getProperty("java.class.path"),
                InSmallHeap.class.getName(),
                file);

        assertThat(Files.size(file)).isGreaterThan(38_000_000);
        assertThat(output).contains("ff008080");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a b", "a\nb", "a\r\n\tb", "a\rb", "a&#10;b&#xD;c", "a&amp;b", "a\u00e9b", "a'>b"})
    void longValuesAreReadLikeShortOnes(String piece) {
        String many = piece.repeat(50_000);
        String tag = "<g class=\"" + many.replace("&", "") + "\"/>";
        Drawing drawing = new TemplateFixture(folder)
                .open("<g id='short' class=\"" + piece + "\"/><!-- ' --><g class=\"" + many + "\" id='long'/>"
                        + "<desc id='text'><![CDATA[>" + tag + "]]></desc>");

        Element text = requireNonNull(drawing.byId("text"));
        assertThat(requireNonNull(drawing.byId("long")).attribute("class"))
                .isEqualTo(requireNonNull(drawing.byId("short"))
                        .attribute("class", "")
                        .repeat(50_000));
        assertThat(text.ownText()).isEqualTo(">" + tag.replaceAll("\r\n?", "\n"));
        assertThat(text.origin().toString())
                .endsWith(":" + (1 + (piece + many).lines().count()));
    }

    @Test
    void theLastOfManyElementsIsReadLikeTheFirst() {
        String shape = "<rect id='%s' class='' x='5' width='20' height='30' style='fill:teal' xlink:href='#\u732b'/>";
        Drawing drawing = new TemplateFixture(folder)
                .open(shape.formatted("first") + "<g/>".repeat(20_000) + shape.formatted("last"));

        Element last = requireNonNull(drawing.byId("last"));
        Map<String, String> expected =
                new HashMap<>(requireNonNull(drawing.byId("first")).attributes());
        expected.put("id", "last");
        assertThat(last.attributes().entrySet()).isEqualTo(expected.entrySet());
        expected.forEach((name, value) -> assertThat(last.attribute(name)).isEqualTo(value));
        assertThat(last.attribute("y", "none")).isEqualTo("none");
        assertThat(drawing.visualBounds(last)).isEqualTo(drawing.visualBounds(requireNonNull(drawing.byId("first"))));
    }

    @Test
    void anEmbeddedPictureThatWasMeasuredStillGivesItsWarning() throws IOException {
        ByteArrayOutputStream plain = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(8, 8, BufferedImage.TYPE_3BYTE_BGR), "jpeg", plain);
        ByteArrayOutputStream jpeg = new ByteArrayOutputStream();
        jpeg.writeBytes(HexFormat.of().parseHex("ffd8ffe20014")); // the start, and an APP2 segment of 20 bytes
        jpeg.writeBytes("ICC_PROFILE\0\1\1junk".getBytes(StandardCharsets.US_ASCII));
        jpeg.write(plain.toByteArray(), 2, plain.size() - 2);
        TemplateFixture fixture = new TemplateFixture(folder);
        Drawing drawing = fixture.open("<image id='art' width='9' height='9' href='data:image/jpeg;base64,"
                + Base64.getEncoder().encodeToString(jpeg.toByteArray()) + "'/>");

        drawing.visualBounds(requireNonNull(drawing.byId("art")));
        fixture.template(drawing).draw(new Edits(), fixture.problems::add);

        assertThat(fixture.messages()).singleElement().asString().contains("broken colour profile");
    }

    /** Keeps the drawings of more rows than the heap has room for, should each have its own copy of the picture. */
    static final class InSmallHeap {
        private InSmallHeap() {}

        public static void main(String[] arguments) {
            Path file = Path.of(arguments[0]);
            Drawing drawing = new SvgLoader(new Fonts(List.of(), false, Confinement.NONE), 1, Confinement.NONE)
                    .open(file, System.out::println);
            Template template = new TemplateFixture(file.getParent()).template(drawing, "art");
            List<Node> rows = Stream.generate(() -> template.draw(new Edits(), System.out::println))
                    .limit(20)
                    .toList();
            System.out.println(
                    Integer.toHexString(TemplateFixture.pixels(rows.get(19)).argb()[120 * 240 + 120]));
        }
    }
}
