package io.sheetmill.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.sheetmill.render.pdf.colour.PressProfile;
import io.sheetmill.testing.Programs;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.image.BufferedImage;
import java.awt.image.Raster;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a shop gets: the plates that Ghostscript separates from a PDF/X. */
class PressTest {
    private static final List<String> PROCESS = List.of("Cyan", "Magenta", "Yellow", "Black");
    private static final String TEXT =
            "<text x='5' y='40' font-size='30'>Ink</text><path d='M5 60h80' stroke='black' stroke-width='3'/>";
    private static final String DARK_ART = """
            <linearGradient id='g'><stop stop-color='#001'/><stop offset='1' stop-color='#400'/></linearGradient>
            <pattern id='p' width='8' height='8' patternUnits='userSpaceOnUse'><rect width='6' height='6' fill='#010'/></pattern>
            <filter id='f'><feGaussianBlur stdDeviation='1'/></filter>
            <rect width='96' height='16' fill='#002'/>
            <rect y='16' width='96' height='16' fill='url(#g)'/>
            <rect y='32' width='96' height='16' fill='url(#p)'/>
            <rect y='48' width='96' height='16' fill='#100' filter='url(#f)'/>
            <image y='64' width='96' height='16' preserveAspectRatio='none' href='dark.jpg'/>
            <text y='92' font-size='14' fill='#001'>Dark</text>
            <rect x='10' width='10' height='96' fill='#200' opacity='0.5'/>
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"1a", "4"})
    void blackTextAndLinesAreOnTheBlackPlateAlone(String level) throws IOException {
        render(TEXT, "--pdfx", level).succeeded();
        separate();
        assertThat(PROCESS.stream().map(this::mostInk)).containsExactly(0, 0, 0, 255);
        assertThat(Programs.run("pdftotext", pdf(), "-")).contains("Ink");
        assertThat(Programs.run("pdffonts", pdf())).containsPattern("yes +yes +yes");
    }

    @ParameterizedTest
    @CsvSource({"1a, normal, false", "4, normal, true", "1a, multiply, false", "4, multiply, false"})
    void everyKindOfContentKeepsTheInkLimit(String level, String blend, boolean transparent) throws IOException {
        ImageIO.write(
                new BufferedImage(200, 40, BufferedImage.TYPE_INT_RGB),
                "jpg",
                folder.resolve("dark.jpg").toFile());
        String stripe = "<rect x='40' width='10' height='96' fill='#030' style='mix-blend-mode:" + blend + "'/>";
        render(DARK_ART + stripe, "--pdfx", level, "--ink-limit", 240).succeeded();

        separate();
        List<int[]> plates = PROCESS.stream().map(this::plate).toList();
        int most = IntStream.range(0, plates.get(0).length)
                .map(at -> plates.stream().mapToInt(plate -> plate[at]).sum())
                .max()
                .orElseThrow();
        assertThat(most / 2.55).as("with Ghostscript's own rounding").isBetween(235.0, 241.5);

        Programs.run("qpdf", "--check", pdf());
        String objects = Programs.run("qpdf", "--json", pdf());
        assertThat(objects).doesNotContain("RGB", "/Interpolate", "/BM");
        assertThat(Stream.of("/SMask", "/ca", "/Transparency").anyMatch(objects::contains))
                .isEqualTo(transparent);
    }

    @Test
    void dieLineHasAPlateOfItsOwnAndOverprints() throws IOException {
        render("<rect width='96' height='96'/>", "--pdfx", "1a", "--die-line").succeeded();
        separate();
        assertThat(plate("die-cut")).contains(0, 255);
        assertThat(plate("Black")).containsOnly(255);
        assertThat(plate("Magenta")).containsOnly(0);
    }

    @Test
    void plainPdfCanHaveADieLine() throws IOException {
        render(TEXT, "--die-line").succeeded();
        assertThat(Programs.run("qpdf", "--json", pdf())).contains("/die-cut").doesNotContain("GTS_PDFX");
    }

    @Test
    void shopsProfileIsTheOutputIntent() throws IOException {
        render(TEXT, "--pdfx", "1a", "--icc", profile(2)).succeeded();
        assertThat(Programs.run("qpdf", "--json", pdf()))
                .contains("shop.icc", "Custom")
                .doesNotContain("FOGRA39");
    }

    @Test
    void explainsAProfileThatCannotServe() throws IOException {
        Path screen = Files.write(
                folder.resolve("screen.icc"),
                ICC_Profile.getInstance(ColorSpace.CS_sRGB).getData());
        Path words = Files.writeString(folder.resolve("words.icc"), "not a profile");
        assertThat(render(TEXT, "--pdfx", "4", "--icc", screen).err())
                .contains("screen.icc", "this profile does not describe a CMYK press", "ask the shop");
        assertThat(render(TEXT, "--pdfx", "4", "--icc", words).err())
                .contains("words.icc", "this is not an ICC profile, or it is damaged");
        assertThat(render(TEXT, "--pdfx", "4", "--icc", folder.resolve("gone.icc"))
                        .err())
                .contains("cannot read", "gone.icc");
        assertThat(render(TEXT, "--pdfx", "1a", "--icc", profile(4)).err())
                .contains("PDF/X-1a cannot hold a profile of ICC version 4", "--pdfx 4");
        assertThat(pdf()).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource({"--icc, shop.icc", "--ink-limit, 240"})
    void inkOptionsNeedPdfX(String option, String value) throws IOException {
        Run run = render(TEXT, option, value);
        assertThat(run.err())
                .contains(option + " needs --pdfx, since a plain PDF is in RGB", "add --pdfx 1a or --pdfx 4");
        assertThat(run.status()).isEqualTo(2);
    }

    private Path profile(int version) throws IOException {
        try (InputStream in = PressProfile.class.getResourceAsStream("ISOcoated_v2_300_bas.icc")) {
            byte[] bytes = in.readAllBytes();
            bytes[8] = (byte) version;
            return Files.write(folder.resolve("shop.icc"), bytes);
        }
    }

    private Run render(String artwork, Object... options) throws IOException {
        Path table = Files.writeString(folder.resolve("deck.csv"), "name\nOne\n");
        Path template = Files.writeString(
                folder.resolve("deck.svg"),
                "<svg xmlns='http://www.w3.org/2000/svg' width='96' height='96'>" + artwork
                        + "<text x='60' y='92' font-size='9'>%name%</text></svg>");
        Stream<Object> common = Stream.of("render", table, "-t", template, "-o", pdf(), "--page", "item", "--dpi", 72);
        return Run.of(Stream.concat(common, Stream.of(options)).toArray());
    }

    private Path pdf() {
        return folder.resolve("deck.pdf");
    }

    private void separate() throws IOException {
        Programs.run("gs", "-q", "-sDEVICE=tiffsep", "-r144", "-o", folder.resolve("plate.tif"), pdf());
    }

    private int mostInk(String name) {
        return Arrays.stream(plate(name)).max().orElseThrow();
    }

    /** Returns the ink of each pixel, from 0 to 255. */
    private int[] plate(String name) {
        try {
            Raster light = ImageIO.read(
                            folder.resolve("plate(" + name + ").tif").toFile())
                    .getRaster();
            int[] samples = light.getSamples(0, 0, light.getWidth(), light.getHeight(), 0, (int[]) null);
            return Arrays.stream(samples).map(sample -> 255 - sample).toArray();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
