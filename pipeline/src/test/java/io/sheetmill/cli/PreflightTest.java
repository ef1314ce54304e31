package io.sheetmill.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PreflightTest {
    /** An inch of picture, and text that starts 10 px from the left, on a card of 200 by 120. */
    private static final String TEMPLATE = """
            <svg xmlns='http://www.w3.org/2000/svg' width='200' height='120'>
              <g transform='scale(2)'><image id='art' x='45' y='5' width='48' height='48'/></g>
              <text id='name' x='10' y='60' font-size='12'>Name</text>%s
            </svg>""";

    @TempDir
    Path folder;

    private Desk desk;

    @BeforeEach
    void paintPictures() throws IOException {
        desk = new Desk(folder);
        for (int side : new int[] {199, 200}) {
            BufferedImage picture = new BufferedImage(side, side, BufferedImage.TYPE_INT_RGB);
            ImageIO.write(picture, "png", desk.file(side + ".png").toFile());
        }
    }

    @Test
    void warnsOfACoarsePictureAtEachRowThatShowsIt() throws IOException {
        Run run = render("name,art\nA,200.png\nB,199.png\nC,199.png\n", "", "-o", desk.file("deck.pdf"));
        assertThat(run.status()).isZero();
        assertThat(run.err())
                .containsPattern("t.csv:3: warning: picture \".*199.png\" has only 199 dpi at its printed size")
                .contains("hint: use one of at least 200 x 200 pixels, or show it smaller", "t.csv:4", "2 warnings")
                .doesNotContain("200.png");
    }

    @ParameterizedTest
    @CsvSource({"{n}.png, 300, true", "{n}.png, 96, false", "deck.pdf, 96, true", "index.html, 300, false"})
    void mindsPicturesOnlyInOutputsForPrint(String output, int dpi, boolean warns) throws IOException {
        Run run = render("name,art\nA,199.png\n", "", "-o", folder + "/" + output, "--dpi", dpi);
        assertThat(run.status()).isZero();
        assertThat(run.err().contains("199 dpi")).isEqualTo(warns);
    }

    @Test
    void mindsAPixelFormatOnlyInAPdf() throws IOException {
        Path items = desk.write("items.csv", "filename\na.png\n");
        Path layout = desk.write("layout.csv", "type,val,width,height\ncanvas,,600,600\nimage,200.png,600,600\n");
        Run.of("render", items, "-t", layout, "-o", folder + "/").succeeded();
        assertThat(Run.of("render", items, "-t", layout, "-o", desk.file("a.pdf"))
                        .err())
                .contains("has only 100 dpi at its printed size");
    }

    @Test
    void warnsOfTextInTheSafeMargin() throws IOException {
        String table = "name,art\nHi,200.png\n" + "W".repeat(30) + ",200.png\n";
        assertThat(render(table, "").err()).contains("runs off the item", "1 warning");
        assertThat(render(table, "", "--safe", "9px").err())
                .containsPattern("t.csv:3: warning: text \"W+\" crosses the right edge")
                .doesNotContain("\"Hi\"");
        assertThat(render(table, "", "--safe", "12px").err())
                .contains(
                        "t.csv:2: warning: text \"Hi\" is within the safe margin of the left edge",
                        "hint: move it inward or shorten it, since a cut may stray that far");
    }

    @Test
    void checksFixedTextButNotWhatIsCutAway() throws IOException {
        String fixed = "<text x='50' y='118' font-size='8'>Foot</text><text x='50' y='-5' font-size='8'>Slug</text>";
        Run run = render("name,art\nHi,200.png\n", fixed, "--safe", "5px", "--strict");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("t.csv:2: error: text \"Foot\" is within the safe margin of the bottom edge");
    }

    private Run render(String table, String more, Object... options) throws IOException {
        return desk.render(table, TEMPLATE.formatted(more), options);
    }
}
