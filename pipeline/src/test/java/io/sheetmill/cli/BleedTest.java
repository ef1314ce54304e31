package io.sheetmill.cli;

import static io.sheetmill.cli.Tiles.extent;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BleedTest {
    private static final String POKER = """
            <svg xmlns="http://www.w3.org/2000/svg" width="2.5in" height="3.5in" viewBox="0 0 750 1050">
              <rect width="750" height="1050" fill="#f00"/>
              <text id="name" x="3" y="500" font-size="90">Name</text>
            </svg>""";

    @TempDir
    Path folder;

    private Tiles tiles;

    @BeforeEach
    void writeProject() throws IOException {
        tiles = new Tiles(folder).template(Tiles.STYLES).rows("1,a,,y");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2px  | a      | yellow | 0,0 44x24
            2px  | a      | red    | 2,2 40x20
            2px  | a      | green  | 2,2 4x4
            5px  | a      | yellow | 0,0 50x30
            5px  | a      | red    | 5,5 40x20
            6px  | a_back | blue   | 0,0 52x32
            6px  | a_back | cyan   | 2,2 8x8
            30px | a_back | blue   | 0,0 100x80
            """)
    void showsTheArtworkOrElseMirrorsTheEdge(String bleed, String face, String colour, String expected)
            throws IOException {
        tiles.render("--page item --bleed " + bleed + " -o " + tiles.out() + "/{id}.png")
                .succeeded();
        assertThat(extent(tiles.picture(face + ".png"), Tiles.colour(colour))).isEqualTo(expected);
        assertThat(extent(tiles.picture(face.replaceFirst("a", "1") + ".png"), Tiles.colour(colour)))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --margin 20px                       | 1      | yellow  | 17,17 86x26
            --margin 20px                       | 1      | red     | 20,20 80x20
            --margin 20px                       | 1_back | blue    | 97,17 86x26
            --margin 20px --gap 2px             | 1_back | cyan    | 95,17 49x7
            --margin 0                          | 1      | yellow  | 0,0 86x26
            --margin 20px --mark-length 6px --mark-distance 2px | 1 | magenta | 9,9 102x42
            --margin 20px --rotate-fronts 90    | 1      | yellow  | 17,17 46x46
            """)
    void surroundsTheItemsOfASheet(String options, String side, String colour, String expected) throws IOException {
        tiles.rows("2,a,,y").render("--bleed 3px --align top-left " + options).succeeded();
        assertThat(extent(tiles.picture(side + ".png"), Tiles.colour(colour))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"0,none", "2px,'10,0 2x10'"})
    void givesASharedCutNoneAndSplitsAGap(String gap, String yellow) throws IOException {
        tiles.rows("2")
                .render("--bleed 3px --align top-left --margin 20px --gap " + gap)
                .succeeded();
        assertThat(extent(tiles.picture("1.png").getSubimage(50, 25, 20, 10), Tiles.YELLOW))
                .isEqualTo(yellow);
    }

    @Test
    void makesAPokerCardAsShopsAskWithoutASeam() throws IOException {
        Desk desk = new Desk(folder);
        desk.render("name\nAce", POKER, "--bleed", "0.125in", "-o", desk.file("card.png"))
                .succeeded();
        BufferedImage card = ImageIO.read(desk.file("card.png").toFile());
        assertThat(extent(card, Tiles.RED)).isEqualTo("0,0 825x1125");
        assertThat(IntStream.of(card.getRGB(0, 0, 825, 1125, null, 0, 825))
                        .map(argb -> argb >>> 24)
                        .min())
                .hasValue(255);
    }

    @ParameterizedTest
    @CsvSource({"2.4px,2", "2.6px,3"})
    void keepsTheItemsPixelsWhereTheBleedIsNoWholeNumberOfThem(String bleed, int edge) throws IOException {
        tiles.render("--page item --bleed " + bleed + " -o " + tiles.out() + "/{id}.png")
                .succeeded();
        for (String name : List.of("a", "1")) {
            assertThat(extent(tiles.picture(name + ".png"), Tiles.RED)).isEqualTo(edge + "," + edge + " 40x20");
            assertThat(extent(tiles.picture(name + "_back.png"), Tiles.BLUE)).isEqualTo("0,0 45x25");
        }
    }

    @Test
    void givesAPageItsBoxesAndItsTextOnce() throws IOException {
        Desk desk = new Desk(folder);
        desk.render("name\nAce", POKER, "--bleed", "0.125in", "--page", "item", "-o", desk.file("deck.pdf"))
                .succeeded();
        try (PDDocument pdf = Loader.loadPDF(desk.file("deck.pdf").toFile())) {
            PDPage page = pdf.getPage(0);
            assertThat(page.getMediaBox()).hasToString("[0.0,0.0,198.0,270.0]");
            assertThat(page.getBleedBox()).hasToString("[0.0,0.0,198.0,270.0]");
            assertThat(page.getTrimBox()).hasToString("[9.0,9.0,189.0,261.0]");
            assertThat(new PDFTextStripper().getText(pdf).strip()).isEqualTo("Ace");
        }
    }

    @Test
    void leavesItOutOfTheGallery() throws IOException {
        tiles.render("--bleed 3px -o " + folder.resolve("site/index.html")).succeeded();
        try (Stream<Path> files = Files.walk(folder.resolve("site"))) {
            List<Path> thumbnails =
                    files.filter(file -> file.toString().endsWith(".png")).toList();
            assertThat(thumbnails).hasSize(2);
            for (Path file : thumbnails) {
                BufferedImage thumbnail = ImageIO.read(file.toFile());
                assertThat(thumbnail.getWidth()).isEqualTo(2 * thumbnail.getHeight());
                assertThat(extent(thumbnail, Tiles.YELLOW)).isEqualTo("none");
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --bleed 60px                | 2 | the bleed leaves no room on the page
            --bleed 5mm --page 18x50mm  | 1 | the item with its bleed (20.6 x 15.3 mm) is larger than the page (18 x 50 mm)
            """)
    void refusesWhatCannotFit(String options, int status, String message) {
        Run run = tiles.render(options);
        assertThat(run.err()).contains(message);
        assertThat(run.status()).isEqualTo(status);
    }
}
