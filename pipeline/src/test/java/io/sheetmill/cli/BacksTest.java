package io.sheetmill.cli;

import static io.sheetmill.cli.Tiles.extent;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BacksTest {
    @TempDir
    Path folder;

    private Tiles tiles;

    @BeforeEach
    void writeProject() throws IOException {
        tiles = new Tiles(folder).template("").rows("1,a,,y", "1,b,,y");
    }

    @ParameterizedTest
    @CsvSource({
        "after,front back front back,",
        "before,back front back front,",
        "separate,front front,back back",
        "none,front front,"
    })
    void ordersThePages(String backs, String first, @Nullable String second) throws IOException {
        tiles.render("--page item --backs " + backs + " -o " + folder.resolve("deck.pdf"))
                .succeeded();
        assertThat(pagesOf("deck.pdf")).isEqualTo(first);
        assertThat(pagesOf("deck_back.pdf")).isEqualTo(second);
    }

    @Test
    void writesNoSecondFileWithoutBacks() throws IOException {
        tiles.rows("1")
                .render("--page item --backs separate -o " + folder.resolve("deck.pdf"))
                .succeeded();
        assertThat(pagesOf("deck.pdf")).isEqualTo("front");
        assertThat(folder.resolve("deck_back.pdf")).doesNotExist();
    }

    @Test
    void leavesBacksOutOfEveryOutput() throws IOException {
        tiles.render("--backs none -o " + tiles.out() + "/{id}.png").succeeded();
        assertThat(tiles.written()).containsExactly("1.png", "a.png", "b.png");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --flip short                        | 140,20 4x4
            --flip long                         | 56,76 4x4
            --flip long --back-offset 2px,-3px  | 58,73 4x4
            --flip long --page 100x200px        | 40,20 4x4
            --flip short --page 100x200px       | 56,176 4x4
            """)
    void turnsTheBackSideForTheBinding(String options, String corner) throws IOException {
        tiles.rows("1,a,,y").render("--margin 20px --align top-left " + options).succeeded();
        assertThat(extent(tiles.picture("1_back.png"), Tiles.CYAN)).isEqualTo(corner);
    }

    @Test
    void sharesADrawingAmongTheItemsWithoutABack() throws IOException {
        Path back = Files.writeString(
                folder.resolve("back.svg"),
                "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 1 1'><path d='M0 0h1v1H0z' fill='#f0f'/></svg>");
        tiles.rows("1,a,,y", "1,b")
                .render("--margin 20px --align top-left --back " + back)
                .succeeded();
        assertThat(extent(tiles.picture("1_back.png"), Tiles.BLUE)).isEqualTo("140,20 40x20");
        assertThat(extent(tiles.picture("1_back.png"), Tiles.MAGENTA)).isEqualTo("100,20 40x20");
    }

    @ParameterizedTest
    @CsvSource({"40,20,'13,13 1x1'", "50,30,'8,8 1x1'"})
    void tellsByItsShapeWhetherAPictureHasBleed(int width, int height, String dot) throws IOException {
        BufferedImage picture = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        picture.setRGB(8, 8, Tiles.GREEN);
        ImageIO.write(picture, "png", folder.resolve("back.png").toFile());
        tiles.rows("1")
                .render("--page item --bleed 5px --back " + folder.resolve("back.png"))
                .succeeded();
        assertThat(extent(tiles.picture("1_back.png"), Tiles.GREEN)).isEqualTo(dot);
        assertThat(extent(tiles.picture("1_back.png"), 0)).isEqualTo("none");
    }

    @Test
    void namesABackThatIsMissing() {
        Run run = tiles.render("--back nowhere.png");
        assertThat(run.err()).contains("picture \"nowhere.png\" not found");
        assertThat(run.status()).isEqualTo(1);
    }

    @Test
    void readsABackOnlyFromWithinTheConfinement(@TempDir Path outside) throws IOException {
        Path back = Files.writeString(outside.resolve("back.svg"), Desk.svg(""));
        Run run = tiles.render("--confine " + folder + " --back " + back);
        assertThat(run.err()).contains("back.svg", "--confine");
        assertThat(run.status()).isEqualTo(1);
        Path inside = Files.copy(back, folder.resolve("back.svg"));
        tiles.render("--confine " + folder + " --back " + inside).succeeded();
    }

    /** Tells the pages apart by their colour. Returns null if there is no such file. */
    private @Nullable String pagesOf(String name) throws IOException {
        if (!Files.exists(folder.resolve(name))) {
            return null;
        }
        try (PDDocument pdf = Loader.loadPDF(folder.resolve(name).toFile())) {
            List<String> sides = new ArrayList<>();
            for (int page = 0; page < pdf.getNumberOfPages(); page++) {
                int colour = new PDFRenderer(pdf).renderImage(page).getRGB(20, 10);
                sides.add(colour == Tiles.RED ? "front" : colour == Tiles.BLUE ? "back" : "blank");
            }
            return String.join(" ", sides);
        }
    }
}
