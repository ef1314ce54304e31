package io.sheetmill.cli;

import static io.sheetmill.cli.Tiles.extent;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SheetOptionsTest {
    private Tiles tiles;

    @BeforeEach
    void writeProject(@TempDir Path folder) throws IOException {
        tiles = new Tiles(folder).template(Tiles.STYLES).rows("1,a,,y");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --marks none                                   | 1      | red     | 20,20 40x20
            --marks none                                   | 1_back | blue    | 140,20 40x20
            --backs fold                                   | 1      | blue    | 140,20 40x20
            --back-offset -2px,3px                         | 1_back | blue    | 138,23 40x20
            --rotate-fronts 90                             | 1      | green   | 36,20 4x4
            --rotate-backs 180                             | 1_back | cyan    | 176,36 4x4
            --mark-length 6px --mark-distance 2px          | 1      | magenta | 12,12 56x36
            --mark-length 6px --mark-distance 2px          | 1_back | magenta | none
            --mark-length 6px --mark-distance 0 --back-marks | 1_back | magenta | 134,14 52x32
            --mark-length 0 --marks crop                   | 1      | magenta | none
            --mark-length 0 --mark-distance 0 --marks across | 1    | magenta | 19,19 42x22
            --outline 5px                                  | 1_back | magenta | 134,14 52x32
            --marks none --fold-line                       | 1      | magenta | 99,20 2x60
            --marks none                                   | 1      | yellow  | none
            --marks none --overhang free                   | 1      | yellow  | 17,17 46x26
            --marks none --overhang all                    | 1      | yellow  | 17,17 46x26
            """)
    void laysOut(String options, String side, String colour, String expected) throws IOException {
        tiles.render("--margin 20px --align top-left " + options).succeeded();
        assertThat(extent(tiles.picture(side + ".png"), Tiles.colour(colour))).isEqualTo(expected);
    }

    @Test
    void makesOneOfEachRowEvenOfThoseCountedZero() throws IOException {
        assertThat(tiles.rows("0", "7", "2+").render("--one-each").succeeded().err())
                .contains("3 items");
    }

    @Test
    void prefersLayersWithTheSuffix() throws IOException {
        tiles.template(
                "<g inkscape:groupmode='layer' inkscape:label='cs_layout_b'><rect x='70' y='30' width='50' height='50'/></g>");
        tiles.render("--layer-suffix b --marks none").succeeded();
        assertThat(extent(tiles.picture("1.png"), Tiles.RED)).isEqualTo("70,30 40x20");
    }

    @ParameterizedTest
    @CsvSource({"--icon-scale 1,-i 100", "--icon-placeholder o,-P o", "--icon-offset -0.3,-s -0.3"})
    void placesIconsAsTheDropInDoes(String option, String flag) throws IOException {
        Files.writeString(
                tiles.folder().resolve("i.svg"),
                "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 1 1'><path d='M0 0h1v1H0z' fill='#00f'/></svg>");
        String plain = "--margin 0 --align top-left --marks none --overhang all ";
        tiles.rows("1,,{i.svg}").render(plain).succeeded();
        String usual = extent(tiles.picture("1.png"), Tiles.BLUE);
        tiles.render(plain + option).succeeded();
        tiles.countersheet("-b OUT -f 96 " + flag).succeeded();
        assertThat(extent(tiles.picture("1.png"), Tiles.BLUE))
                .isNotIn(usual, "none")
                .isEqualTo(extent(tiles.picture("cs_layer_0001.png").getSubimage(3, 3, 43, 23), Tiles.BLUE));
    }

    @Test
    void centresRowsThatBreaksCutShortByWholeColumns() throws IOException {
        tiles.rows("2", "ENDROW", "2").render("--margin 20px --marks none").succeeded();
        assertThat(extent(tiles.picture("1.png"), Tiles.RED)).isEqualTo("60,20 80x40");
        tiles.rows("2").render("--margin 20px --marks none").succeeded();
        assertThat(extent(tiles.picture("1.png"), Tiles.RED)).isEqualTo("20,20 80x20");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --backs fold --page item     | 2 | --backs fold needs a sheet, and --page item gives none
            --backs fold --page 15x50mm  | 1 | is too wide to lie beside its back on the page (15 x 50 mm)
            --back-offset 1mm            | 2 | give two lengths, to the right and down, such as 0.5mm,-1mm
            """)
    void refuses(String options, int status, String message) {
        Run run = tiles.render(options);
        assertThat(run.err()).contains(message);
        assertThat(run.status()).isEqualTo(status);
    }
}
