package io.sheetmill.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.sheetmill.files.FileVersion;
import io.sheetmill.render.jpeg.JpegEncoder;
import io.sheetmill.render.jpeg.SampleRows;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.graphics.form.PDFormXObject;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a PDF keeps of a painting, and what one run keeps of it for the next. */
class PicturesTest {
    /** A picture that covers a box of an inch by half an inch. */
    private static final String TEMPLATE =
            Desk.svg("<image id='art' x='10' y='5' width='96' height='48' preserveAspectRatio='xMidYMid slice'/>");

    @TempDir
    Path folder;

    @Test
    void aResolutionShrinksAndCropsButNeverEnlarges() throws IOException {
        paint("large.png", 400, BufferedImage.TYPE_INT_RGB);
        paint("large.jpg", 400, BufferedImage.TYPE_INT_RGB);
        paint("small.png", 60, BufferedImage.TYPE_INT_RGB);

        assertThat(stored("large.png\nlarge.jpg\nsmall.png", "--picture-dpi", 100))
                .containsExactly("100x54 DeviceRGB png", "100x54 DeviceRGB jpg", "60x34 DeviceRGB png");
        assertThat(stored("large.png\nlarge.jpg")).containsExactly("400x400 DeviceRGB png", "400x400 DeviceRGB jpg");
    }

    @Test
    void aShrunkenAndCroppedPictureLiesWhereItDid() throws IOException {
        paint("a.png", 400, BufferedImage.TYPE_INT_RGB);
        stored("a.png");
        int[] whole = page();
        stored("a.png", "--picture-dpi", 200, "--jpeg-quality", 90);
        int[] shrunk = page();

        assertThat(IntStream.range(0, whole.length)
                        .map(i -> Math.abs((whole[i] & 0xff) - (shrunk[i] & 0xff)))
                        .average()
                        .orElseThrow())
                .isLessThan(1);
    }

    @Test
    void aQualityMakesJpegsOfPaintingsAlone() throws IOException {
        paint("painting.png", 200, BufferedImage.TYPE_INT_RGB);
        paint("cut-out.png", 200, BufferedImage.TYPE_INT_ARGB);
        ImageIO.write(
                new BufferedImage(200, 200, BufferedImage.TYPE_INT_RGB),
                "png",
                folder.resolve("flat.png").toFile());

        assertThat(stored("painting.png\ncut-out.png\nflat.png", "--jpeg-quality", 80))
                .containsExactly("200x200 DeviceRGB jpg", "200x200 DeviceRGB jpg, mask png", "200x200 DeviceRGB png");
        assertThat(stored("painting.png", "--jpeg-quality", 80, "--pdfx", "1a"))
                .containsExactly("200x200 DeviceCMYK jpg");
    }

    @Test
    void aJpegIsCompressedAgainOnlyIfThatPays() throws IOException {
        paint("a.jpg", 400, BufferedImage.TYPE_INT_RGB);
        List<Long> sizes = new ArrayList<>();
        for (int quality : new int[] {100, 90, 10}) {
            stored("a.jpg", "--jpeg-quality", quality);
            sizes.add(Files.size(folder.resolve("o.pdf")));
        }

        assertThat(sizes.get(1)).isEqualTo(sizes.get(0)).isGreaterThan(2 * sizes.get(2));
    }

    @Test
    void aJpegsErrorsDoNotBreakTheInkLimit() throws IOException {
        BufferedImage dark = new BufferedImage(64, 64, BufferedImage.TYPE_INT_RGB);
        dark.setRGB(
                0,
                0,
                64,
                64,
                new Random(1).ints(64 * 64).map(rgb -> rgb & 0x1f1f1f).toArray(),
                0,
                64);
        ImageIO.write(dark, "png", folder.resolve("dark.png").toFile());

        assertThat(stored("dark.png", "--pdfx", "4", "--ink-limit", 260, "--jpeg-quality", 95))
                .containsExactly("64x64 DeviceCMYK jpg");
        try (PDDocument pdf = Loader.loadPDF(folder.resolve("o.pdf").toFile());
                InputStream in = images(pdf.getPage(0).getResources()).get(0).createInputStream()) {
            byte[] inks = in.readAllBytes();
            assertThat(IntStream.range(0, 64 * 64)
                                    .map(pixel -> IntStream.range(0, 4)
                                            .map(ink -> inks[4 * pixel + ink] & 0xff)
                                            .sum())
                                    .max()
                                    .orElseThrow()
                            / 2.55)
                    .isBetween(240.0, 261.0);
        }
    }

    @Test
    void theQualityIsThatOfJpegOutputsToo() throws IOException {
        paint("a.png", 200, BufferedImage.TYPE_INT_RGB);
        stored("a.png", "-o", folder.resolve("fine.jpg"));
        stored("a.png", "-o", folder.resolve("coarse.jpg"), "--jpeg-quality", 30);

        assertThat(Files.size(folder.resolve("coarse.jpg"))).isLessThan(Files.size(folder.resolve("fine.jpg")) / 2);
    }

    @ParameterizedTest
    @CsvSource({"0, 0, 0, 255, 0, 0, 0, 255", "255, 255, 255, 255, 170, 170, 170, 255"})
    void aCmykJpegKeepsItsInksWithinTheLimit(int c, int m, int y, int k, int cyan, int magenta, int yellow, int black)
            throws IOException {
        byte[] inverted = {(byte) ~c, (byte) ~m, (byte) ~y, (byte) ~k};
        try (OutputStream out = Files.newOutputStream(folder.resolve("inks.jpg"))) {
            JpegEncoder.write(
                    new SampleRows(
                            1, 1, 4, (row, samples) -> ByteBuffer.wrap(samples).put(inverted)),
                    100,
                    out);
        }

        stored("inks.jpg", "--pdfx", "1a");

        try (PDDocument pdf = Loader.loadPDF(folder.resolve("o.pdf").toFile());
                InputStream inks = images(pdf.getPage(0).getResources()).get(0).createInputStream()) {
            assertThat(inks.readAllBytes()).containsExactly(cyan, magenta, yellow, black);
        }
    }

    @Test
    void aLargeFileGetsANoteIfTheOptionsWouldSaveMostOfIt() throws IOException {
        BufferedImage noise = new BufferedImage(2700, 2700, BufferedImage.TYPE_3BYTE_BGR);
        new Random(1).nextBytes(((DataBufferByte) noise.getRaster().getDataBuffer()).getData());
        ImageIO.write(noise, "bmp", folder.resolve("a.bmp").toFile());

        assertThat(render("a.bmp", "--strict").err())
                .contains(
                        "o.pdf\" takes 22 MB, mostly for pictures",
                        "--picture-dpi 300 --jpeg-quality 90 would make it about 1 MB");
    }

    @Test
    void runKeepsPreparedPicturesAndDoesWithoutThem() throws IOException {
        Project project = Project.of(folder, 1, "output = ['out/a.pdf', 'out/']\npicture-dpi = 250\njpeg-quality = 90");
        paint("a.png", 400, BufferedImage.TYPE_INT_RGB);
        project.write("t.csv", "ID,name,art\nc1,One,a.png\n");
        project.run().succeeded();
        List<File> kept = List.of(project.file(".sheetmill/pictures").toFile().listFiles(file -> !file.isHidden()));
        List<String> versions = keysOf(kept);

        project.edit("t.csv", "One", "Two");
        project.run().succeeded();
        Map<String, ByteBuffer> fromKept = project.outputs();

        assertThat(kept).hasSize(2);
        assertThat(keysOf(kept)).as("nothing was prepared again").isEqualTo(versions);
        Files.delete(kept.get(0).toPath());
        Files.write(kept.get(1).toPath(), new byte[100]);
        project.run("--force").succeeded();
        assertThat(project.outputs()).isEqualTo(fromKept);
    }

    private static List<String> keysOf(List<File> files) {
        return files.stream()
                .map(file -> FileVersion.of(file.toPath()).orElseThrow().key())
                .toList();
    }

    private void paint(String name, int side, int type) throws IOException {
        BufferedImage image = new BufferedImage(side, side, type);
        Random grain = new Random(1);
        for (int i = 0; i < side * side; i++) {
            int x = i % side;
            int blue = (int) (128 + 100 * Math.sin(9.0 * (x + 2.0 * Math.floorDiv(i, side)) / side));
            image.setRGB(x, i / side, (x < side / 4 ? 0 : 0xff000000) | (100 + grain.nextInt(30)) << 16 | blue);
        }
        ImageIO.write(
                image, name.substring(name.length() - 3), folder.resolve(name).toFile());
    }

    private Run render(String pictures, Object... options) throws IOException {
        Stream<Object> pdf = Stream.of("-o", folder.resolve("o.pdf"), "--page", "item");
        return new Desk(folder)
                .render(
                        "art\n" + pictures + "\n",
                        TEMPLATE,
                        Stream.concat(pdf, Stream.of(options)).toArray());
    }

    /** Renders a page for each picture, and describes the image on each. */
    private List<String> stored(String pictures, Object... options) throws IOException {
        assertThat(render(pictures, options).status()).isZero();
        List<String> stored = new ArrayList<>();
        try (PDDocument pdf = Loader.loadPDF(folder.resolve("o.pdf").toFile())) {
            for (PDPage page : pdf.getPages()) {
                for (PDImageXObject image : images(page.getResources())) {
                    String mask = image.getSoftMask() == null
                            ? ""
                            : ", mask " + image.getSoftMask().getSuffix();
                    stored.add(image.getWidth() + "x" + image.getHeight() + " "
                            + image.getColorSpace().getName() + " " + image.getSuffix() + mask);
                }
            }
        }
        return stored;
    }

    private static List<PDImageXObject> images(PDResources resources) throws IOException {
        List<PDImageXObject> images = new ArrayList<>();
        for (COSName name : resources.getXObjectNames()) {
            if (resources.getXObject(name) instanceof PDImageXObject image) {
                images.add(image);
            } else if (resources.getXObject(name) instanceof PDFormXObject form) {
                images.addAll(images(form.getResources()));
            }
        }
        return images;
    }

    private int[] page() throws IOException {
        try (PDDocument pdf = Loader.loadPDF(folder.resolve("o.pdf").toFile())) {
            BufferedImage page = new PDFRenderer(pdf).renderImageWithDPI(0, 384);
            return page.getRGB(0, 0, page.getWidth(), page.getHeight(), null, 0, page.getWidth());
        }
    }
}
