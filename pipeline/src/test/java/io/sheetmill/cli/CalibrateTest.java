package io.sheetmill.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.sheetmill.job.Environment;
import io.sheetmill.sink.Renderers;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.function.DoublePredicate;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripperByArea;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CalibrateTest {
    private static final float PIXELS_PER_MM = 10;
    private static final double POINTS_PER_MM = 72 / 25.4;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "--page A5, -50, -58",
        "--page A5 --flip short, 50, 58",
        "--landscape, -50, -58",
        "--landscape --flip long, 50, 58"
    })
    void putsTheDotBehindTheRing(String options, double x, double y) throws IOException {
        try (PDDocument pdf = sheet(options)) {
            assertThat(pdf.getNumberOfPages()).isEqualTo(2);
            assertThat(isInked(side(pdf, 0), 58, -58)).as("the ring").isTrue();
            assertThat(isInked(side(pdf, 1), x, y)).as("the dot").isTrue();
        }
    }

    /** A printer that puts the back 1.5 mm right and 2 mm up shows the cross 1.5 mm left and 2 mm down. */
    @Test
    void labelsTheDashesOnTheCrossWithTheCorrection() throws IOException {
        try (PDDocument pdf = sheet("--page A5")) {
            BufferedImage back = side(pdf, 1);
            double y = middleOfInk(-66, -10, along -> isInked(back, -1.5, along), 2.5);
            double x = middleOfInk(-66, 66, along -> isInked(back, along, 2), 6);
            assertThat(textIn(pdf, -1.5, y - 1, 8, 2.5)).isEqualTo("-1.5");
            assertThat(textIn(pdf, x - 3, 2, 6, 6)).isEqualTo("2");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --page A4            | no output is given                              | such as -o calibration.pdf
            -o c.png             | a calibration sheet cannot be written to "c.png" | name one PDF
            -o c.pdf --page A6   | the scales do not fit on that page              | use --page A5 or larger
            -o c.pdf --page item | the scales do not fit on that page              | use --page A5 or larger
            """)
    void refuses(String options, String message, String hint) {
        Run run = calibrate(Stream.of(options.split(" ")));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message, hint);
    }

    private PDDocument sheet(String options) throws IOException {
        Path file = folder.resolve("c.pdf");
        calibrate(Stream.concat(Stream.of("-o", file.toString()), Stream.of(options.split(" "))))
                .succeeded();
        return Loader.loadPDF(file.toFile());
    }

    private static Run calibrate(Stream<String> options) {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Environment environment = new Environment(name -> null, new Renderers());
        int status = new Cli(environment, Run.console(new ByteArrayOutputStream(), err))
                .run(Stream.concat(Stream.of("calibrate"), options).toArray(String[]::new));
        return new Run(status, "", err.toString(StandardCharsets.UTF_8));
    }

    private static BufferedImage side(PDDocument pdf, int page) throws IOException {
        return new PDFRenderer(pdf).renderImageWithDPI(page, PIXELS_PER_MM * 25.4f);
    }

    /** Places are millimetres from the centre of the page. */
    private static boolean isInked(BufferedImage side, double x, double y) {
        int pixel = side.getRGB(
                (int) (side.getWidth() / 2.0 + x * PIXELS_PER_MM), (int) (side.getHeight() / 2.0 + y * PIXELS_PER_MM));
        return (pixel & 0xff) < 160;
    }

    /** Returns the middle of the first unbroken stretch of ink of that length. */
    private static double middleOfInk(int from, int to, DoublePredicate inked, double length) {
        int run = 0;
        for (int tenth = from * 10; tenth < to * 10; tenth++) {
            run = inked.test(tenth / 10.0) ? run + 1 : 0;
            if (run >= length * 10) {
                return tenth / 10.0 - length / 2;
            }
        }
        throw new AssertionError("no dash lies on the line");
    }

    private static String textIn(PDDocument pdf, double x, double y, double width, double height) throws IOException {
        PDFTextStripperByArea reader = new PDFTextStripperByArea();
        reader.addRegion(
                "label",
                new Rectangle2D.Double(
                        (74 + x) * POINTS_PER_MM,
                        (105 + y) * POINTS_PER_MM,
                        width * POINTS_PER_MM,
                        height * POINTS_PER_MM));
        reader.extractRegions(pdf.getPage(1));
        return reader.getTextForRegion("label").strip();
    }
}
