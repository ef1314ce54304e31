package io.sheetmill.format.strips;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.sheetmill.cli.Run;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StripsTest {
    @TempDir
    Path folder;

    /** In ems, the H of DejaVu Sans is 0.752 wide, has ink from 0.098 to 0.654, and is 0.729 high. The ascent is 0.928. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        text | `` | H | 14 | 19 | 36 | 48
        text | horizontal_align='center' | H | 88 | 19 | 110 | 48
        text | horizontal_align='right' | H | 163 | 19 | 185 | 48
        text | width=15.1 | H | 12 | 14 | 23 | 29
        text | width=15.1; vertical_align='center' | H | 12 | 24 | 23 | 39
        text | width=15.1; vertical_align='bottom' | H | 12 | 35 | 23 | 50
        text | vertical_align='bottom' | Hp | 14 | 13 | 63 | 50
        text | offset=0.25 | H | 14 | 9 | 36 | 38
        text | offset=0.25; vertical_align='bottom' | H | 14 | 21 | 36 | 50
        text | font='DejaVuSansMono.ttf' | H | 13 | 19 | 31 | 48
        vertitext | height=80; space=10 | HH | 14 | 19 | 36 | 96
        vertitext | height=80; width=15.1; vertical_align='bottom' | HH | 12 | 56 | 23 | 90
        vertitext | horizontal_align='right' | HH | 176 | 14 | 187 | 48
        doubletext_nl | height=50; space=10 | H,H | 12 | 14 | 23 | 59
        doubletext_nl | horizontal_align='right' | H,H | 176 | 14 | 187 | 49
        doubletext_nl | horizontal_align_down='right' | H,H | 12 | 14 | 187 | 49
        doubletext | space=10 | H,H | 14 | 19 | 76 | 48
        doubletext | space=10; horizontal_align='right' | H, | 163 | 19 | 185 | 48
        doubletext | space=10; horizontal_align='right' | H,H | 123 | 19 | 185 | 48
        doubletext | horizontal_align_right='right' | H,H | 14 | 19 | 185 | 48
        doubletext | space=10; minimum_diff=20 | H,H | 14 | 14 | 63 | 48
        doubletext | space=10; minimum_diff=20; prior=1 | H,H | 12 | 14 | 61 | 48
        doubletext | space=10; minimum_diff=30; minimum_point=20 | H,H | 14 | 14 | 63 | 48
        doubletext | width=46 | H,H | 14 | 15 | 54 | 48
        doubletext | width=46; maximum_diff=0 | H,H | 13 | 16 | 52 | 38
        doubletext | width=46; minimum_point=30 | H,H | 13 | 16 | 52 | 38
        figure | keep_aspect_ratio=0 | black.png | 10 | 10 | 190 | 50
        figure | keep_aspect_ratio=1 | black.png | 10 | 10 | 30 | 20
        figure | width=10; vertical_align='bottom' | black.png | 10 | 45 | 20 | 50
        figure | horizontal_align='center'; vertical_align='center' | black.png | 90 | 25 | 110 | 35
        figure | [figure_alias]; bar='black.png' | bar | 10 | 10 | 30 | 20
        """)
    void placesInk(String type, String settings, String cells, int left, int top, int right, int bottom)
            throws IOException {
        StripsProject project = new StripsProject(folder);
        project.render(StripsProject.styleWith(type, settings), "s\n," + cells + "\n")
                .succeeded();
        assertThat(project.ink()).containsExactly(new double[] {left, top, right, bottom}, within(1.0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        text | `` | H | ff000000
        text | color='teal' | H | ff008080
        colortext | color='teal' | #b00020,H | ffb00020
        colortext | color='teal' | ,H | ff008080
        figure | `` | `` | 0
        """)
    void colours(String type, String settings, String cells, String argb) throws IOException {
        StripsProject project = new StripsProject(folder);
        project.render(StripsProject.styleWith(type, settings), "s\n," + cells + "\n")
                .succeeded();
        assertThat(Integer.toHexString(project.picture().getRGB(15, 30))).isEqualTo(argb);
    }

    @ParameterizedTest
    @ValueSource(ints = {72, 300, 317})
    void stacksStripsInWholePixels(int dpi) throws IOException {
        StripsProject project = new StripsProject(folder);
        Run run = project.render(
                StripsProject.PLAIN + "[bar]\nbackground = 'black.png'\n",
                "//,note\ns\n,\nbar\n//bar\n\n,\ndefault\n",
                "--dpi",
                dpi);
        assertThat(run.succeeded().err()).startsWith("strips: 1 item");
        assertThat(project.picture().getWidth()).isEqualTo(200);
        assertThat(project.picture().getHeight()).isEqualTo(230);
        assertThat(project.ink()).containsExactly(0, 100, 20, 130);
    }

    @Test
    void letsTextStickOutAtItsLeastSize() throws IOException {
        StripsProject project = new StripsProject(folder);
        Run run = project.render(StripsProject.styleWith("text", "width=5; minimum_point=30"), "s\n,H\n");
        assertThat(run.err()).contains("too wide");
        assertThat(project.ink()).containsExactly(new double[] {13, 16, 30, 38}, within(1.0));
    }

    @Test
    void cutsOffWhatLeavesAStrip() throws IOException {
        StripsProject project = new StripsProject(folder);
        project.render(StripsProject.styleWith("figure", "position=[0, 95]"), "s\n,black.png\n,\n")
                .succeeded();
        assertThat(project.ink()).containsExactly(0, 95, 20, 100);
    }

    @Test
    void takesAStyleByItsFile() throws IOException {
        StripsProject project = new StripsProject(folder);
        Path style = Files.writeString(folder.resolve("own.ini"), "[default]\nbackground = 'black.png'");
        project.render(StripsProject.PLAIN, "s\n,\n", "-t", style).succeeded();
        assertThat(project.ink()).containsExactly(0, 0, 20, 10);
    }

    @Test
    void findsAFontBesideTheStyle() throws IOException {
        StripsProject project = new StripsProject(folder);
        try (InputStream font =
                getClass().getResourceAsStream("/net/sf/jasperreports/fonts/dejavu/DejaVuSansMono.ttf")) {
            Files.copy(
                    Objects.requireNonNull(font),
                    Files.createDirectories(folder.resolve("config/s")).resolve("own.ttf"));
        }
        project.render(StripsProject.styleWith("text", "font='own.ttf'"), "s\n,H\n", "--strict")
                .succeeded();
        assertThat(project.ink()).containsExactly(new double[] {13, 19, 31, 48}, within(1.0));
    }

    @Test
    void rendersTheExample() throws IOException {
        Path out = folder.resolve("programme.png");
        Run.of("render", Run.DATASETS.resolve("strips/programme.csv"), "-o", out, "--strict")
                .succeeded();
        assertThat(ImageIO.read(out.toFile()).getHeight()).isEqualTo(230 + 2 * 64 + 5 * 84 + 150);
    }
}
