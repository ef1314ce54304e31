package io.sheetmill.cli;

import static io.sheetmill.cli.Tiles.extent;
import static io.sheetmill.testing.PictureAssert.assertThatPicture;
import static org.assertj.core.api.Assertions.assertThat;

import io.sheetmill.testing.Programs;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CountersheetCommandTest {
    private Tiles tiles;

    @BeforeEach
    void writeProject(@TempDir Path folder) throws IOException {
        tiles = new Tiles(folder).template(Tiles.STYLES).rows("2,a,,y");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -O 10                   | ''    | red     | 10,10 80x20
            -O 10 -S 7.5pt          | ''    | red     | 10,10 90x20
            -O 10 -1 true           | ''    | red     | 10,10 40x20
            -O 10                   | ''    | magenta | none
            -r 6 -z 4               | ''    | magenta | 0,0 100x40
            -r 6 -z 4               | _back | magenta | none
            -r 6 -z 4 -D true       | _back | magenta | 100,0 100x40
            -r 6 -z 4 -R true       | ''    | red     | 11,11 78x18
            -r 10 -O 5              | _back | magenta | 104,4 92x32
            -O 10 -L true           | ''    | magenta | 99,10 2x80
            -O 10 -o true           | ''    | blue    | 110,10 80x20
            -O 10 -X -1px -Y 3      | _back | blue    | 109,13 80x20
            -O 10 -1 true -F 90     | ''    | green   | 26,10 4x4
            -O 10 -1 true -G -90    | _back | cyan    | 150,46 4x4
            --spacing=10 --bleed=TRUE --outlinedist= --name=x -l x | '' | red | 0,0 90x20
            """)
    void laysOut(String flags, String side, String colour, String expected) throws IOException {
        BufferedImage layer = drawn(tiles.countersheet(flags).succeeded(), "cs_layer_0001" + side);
        assertThat(extent(layer, Tiles.colour(colour))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"false,yellow", "true,red"})
    void keepsBleedOffTheItemBefore(boolean bleed, String colour) throws IOException {
        BufferedImage layer = drawn(tiles.countersheet("-B " + bleed).succeeded(), "cs_layer_0001");
        assertThat(layer.getRGB(38, 10)).isEqualTo(Tiles.colour(colour));
    }

    @Test
    void takesAnUncommonUserUnitForAPixel() throws IOException {
        Run run =
                tiles.template("0 0 400 200", "").countersheet("-O 20 -1 true").succeeded();
        assertThat(extent(drawn(run, "cs_layer_0001"), Tiles.RED)).isEqualTo("10,10 20x10");
    }

    @Test
    void namesItsFiles() throws IOException {
        tiles.rows("2,a,,y", "1").countersheet("-b OUT -p OUT -f 96 -n s -N x-").succeeded();
        assertThat(tiles.written())
                .containsExactly(
                        "x-a.png",
                        "x-a_back.png",
                        "x-cs_layer_s_0001.pdf",
                        "x-cs_layer_s_0001.png",
                        "x-cs_layer_s_0001_back.pdf",
                        "x-cs_layer_s_0001_back.png");
    }

    @Test
    void stretchesFacesWithoutTheirBleed() throws IOException {
        tiles.countersheet("-b OUT -w 80 -y 10").succeeded();
        assertThat(tiles.written()).containsExactly("a.png", "a_back.png");
        assertThat(extent(tiles.picture("a.png"), Tiles.RED)).isEqualTo("0,0 80x10");
    }

    @Test
    void cropsASheetToWhatIsDrawn() throws IOException {
        tiles.countersheet("-b OUT -w 0 -f 192 -O 10").succeeded();
        assertThat(tiles.written()).containsExactly("cs_layer_0001.png", "cs_layer_0001_back.png");
        assertThat(extent(tiles.picture("cs_layer_0001.png"), Tiles.YELLOW)).isEqualTo("0,0 172x52");
    }

    @Test
    void laysAPdfOverWhatTheTemplateShows() throws IOException {
        tiles.template("<rect width='200' height='100' fill='#f0f'/><rect width='200' height='100' display='none'/>")
                .countersheet("-p OUT")
                .succeeded();
        Programs.run(
                "pdftoppm",
                "-r",
                96,
                "-png",
                "-singlefile",
                tiles.out().resolve("cs_layer_0001.pdf"),
                tiles.out().resolve("pdf"));
        assertThat(tiles.picture("pdf.png").getRGB(150, 80)).isEqualTo(Tiles.MAGENTA);
        assertThat(tiles.picture("pdf.png").getRGB(20, 10)).isEqualTo(Tiles.RED);
    }

    @ParameterizedTest
    @CsvSource({"true,123", "false,1/2/3"})
    void pairsAnyTwoSlashesUnlessMarkupIsOff(boolean markup, String shown) throws IOException {
        Run run = tiles.rows("1,,1/2/3").countersheet("-p OUT -m " + markup);
        assertThat(run.status()).isZero();
        assertThat(run.err().contains("looks like text, but is taken as a mark"))
                .isEqualTo(markup);
        assertThat(Programs.run("pdftotext", tiles.out().resolve("cs_layer_0001.pdf"), "-"))
                .isEqualToIgnoringWhitespace(shown);
    }

    @Test
    void needsNoPictureInAnImageThatNoItemShows() throws IOException {
        Run run = tiles.template("<image href='%n%.png'/><image href='gone.png'/>")
                .countersheet("-p OUT")
                .succeeded();
        assertThat(run.err()).contains("note: picture \"gone.png\" not found").doesNotContain("%n%");
    }

    @Test
    void findsPicturesInTheImageFolder() throws IOException {
        Files.createDirectory(tiles.out());
        ImageIO.write(
                new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB),
                "png",
                tiles.out().resolve("i.png").toFile());
        assertThat(tiles.rows("1,,{i.png}").countersheet("").err()).contains("\"i.png\" not found");
        assertThat(tiles.countersheet("-I OUT").succeeded().out()).contains("data:image/png");
    }

    @Test
    void addsLayersToTheTemplatesText() throws IOException {
        String template = Files.readString(tiles.svg());
        int end = template.indexOf("</svg>");
        assertThat(tiles.rows("2,a&b,,y").countersheet("-n s").succeeded().out())
                .startsWith(template.substring(0, end))
                .endsWith(template.substring(end))
                .containsOnlyOnce("id=\"a&amp;b\"")
                .containsSubsequence(
                        "id=\"cs_layer_s_0001\" inkscape:label=\"Countersheet s 1\"",
                        "id=\"a&amp;b\"",
                        "id=\"cs_layer_s_0001_back\" inkscape:label=\"Countersheet s 1 (back)\"",
                        "id=\"a&amp;b_back\"");
    }

    @ParameterizedTest
    @CsvSource({"UTF-16", "ISO-8859-1"})
    void printsAPackedTemplateInAnyEncodingAsUtf8(String encoding) throws IOException {
        String text = "<?xml version='1.0' encoding='" + encoding + "'?>"
                + Files.readString(tiles.template("<title>é</title>").svg());
        try (OutputStream packed = new GZIPOutputStream(Files.newOutputStream(tiles.svg()))) {
            packed.write(text.getBytes(encoding));
        }
        assertThat(tiles.countersheet("").succeeded().out())
                .startsWith("<?xml version='1.0' encoding='UTF-8'?><svg")
                .contains("<title>é</title>");
    }

    @Test
    void warnsOfTheLayersOfAnEarlierRun() throws IOException {
        Files.writeString(tiles.svg(), tiles.countersheet("").out());
        assertThat(tiles.countersheet("").err()).contains("the template already has the layer \"Countersheet 1\"");
        tiles.countersheet("-n again").succeeded();
    }

    @Test
    void inkscapeDrawsALayerAsOurPng() throws IOException {
        Path project = Run.DATASETS.resolve("counters");
        Run run = Run.of(
                        "countersheet",
                        "-d",
                        project.resolve("counters.csv"),
                        "-r",
                        "10pt",
                        "-b",
                        tiles.out(),
                        "-w",
                        0,
                        "-f",
                        150,
                        project.resolve("counters.svg"))
                .succeeded();
        Path layered = Files.writeString(tiles.folder().resolve("layered.svg"), run.out());
        BufferedImage ours = tiles.picture("cs_layer_0001.png");
        Programs.run(
                "inkscape",
                "-i",
                "cs_layer_0001",
                "-j",
                "-w",
                ours.getWidth(),
                "-h",
                ours.getHeight(),
                "-o",
                tiles.out().resolve("inkscape.png"),
                layered);
        assertThatPicture("layered", tiles.picture("inkscape.png")).looksLike(ours, 0.005);
    }

    @Test
    void printsNothingIfItFails() throws IOException {
        Run run = tiles.rows("50", "-1").countersheet("");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).isEmpty();
    }

    @Test
    void explainsWrongUsage() {
        assertThat(Run.of("countersheet").err()).contains("no template is given");
        assertThat(tiles.countersheet("-r 60").err()).contains("the marks and the outline leave no room on the page");
        assertThat(tiles.countersheet("-S -1").err()).contains("--spacing cannot be \"-1\"", "not negative");
        assertThat(tiles.countersheet("-B yes").status()).isEqualTo(2);
    }

    /** Draws the page of the printed SVG with only one of its new layers. */
    private BufferedImage drawn(Run run, String layer) throws IOException {
        String alone = run.out().replaceAll("id=\"(?!" + layer + "\")cs_layer", "display=\"none\" $0");
        Path svg = Files.writeString(tiles.folder().resolve("layered.svg"), alone);
        Path png = tiles.folder().resolve("layered.png");
        Programs.run("rsvg-convert", "-o", png, svg);
        return ImageIO.read(png.toFile());
    }
}
