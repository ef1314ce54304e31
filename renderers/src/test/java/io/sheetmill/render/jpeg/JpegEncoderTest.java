package io.sheetmill.render.jpeg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sheetmill.problem.Origin;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.render.raster.Scanlines;
import io.sheetmill.testing.FixedScanlines;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

class JpegEncoderTest {
    private static final int RED = 0xffff0000;
    private static final int BLUE = 0xff0000ff;

    @Test
    void laysThePictureOnWhiteAndDrawsEachRowOnce() throws IOException {
        FixedScanlines picture = new FixedScanlines(21, 53, (x, y) -> y < 16 ? 0 : y < 40 ? 0x80000000 : RED);

        BufferedImage image = decode(encode(picture));

        assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(21, 53);
        assertNear(image.getRGB(3, 3), 0xffffff, 2);
        assertNear(image.getRGB(3, 30), 0x7f7f7f, 2);
        assertNear(image.getRGB(20, 52), RED, 2);
        assertThat(picture.rowsDrawn()).isEqualTo(53);
    }

    @Test
    void keepsColoursApartThatAreOnePixelWide() throws IOException {
        BufferedImage image = decode(encode(new FixedScanlines(16, 16, (x, y) -> x % 2 == 0 ? RED : BLUE)));

        assertNear(image.getRGB(6, 6), RED, 16);
        assertNear(image.getRGB(7, 6), BLUE, 16);
    }

    @Test
    void recordsDotsPerInch() throws IOException {
        ByteBuffer jpeg = ByteBuffer.wrap(encode(new FixedScanlines(1, 1, (x, y) -> RED)));

        assertThat(new String(jpeg.array(), 6, 4, StandardCharsets.US_ASCII)).isEqualTo("JFIF");
        assertThat(new int[] {jpeg.get(13), jpeg.getShort(14), jpeg.getShort(16)})
                .containsExactly(1, 300, 300);
    }

    @Test
    void refusesASideThatJpegCannotHave() {
        assertThatThrownBy(() -> encode(new FixedScanlines(65_501, 1, (x, y) -> RED)))
                .hasMessage("""
                        error: a JPEG cannot be 65501 by 1 pixels: its sides are at most 65500
                          hint: lower --dpi, or write a PNG""");
    }

    @Test
    void passesOnAProblemInDrawing() {
        ProblemException problem = new ProblemException(Origin.NOWHERE, "a picture is damaged", "");
        Scanlines failing = new Scanlines() {
            @Override
            public int width() {
                return 8;
            }

            @Override
            public int height() {
                return 40;
            }

            @Override
            public long key(int top, int bottom) {
                return top;
            }

            @Override
            public void draw(int top, int bottom, int[] band) {
                if (top > 0) {
                    throw problem;
                }
            }
        };

        assertThatThrownBy(() -> encode(failing)).isSameAs(problem);
    }

    @Test
    void passesOnAFailureToWrite() {
        OutputStream full = new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                throw new IOException("No space left on device");
            }

            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                write(0);
            }
        };

        assertThatThrownBy(() -> JpegEncoder.write(
                        new FixedScanlines(9, 9, (x, y) -> RED), 300, JpegEncoder.USUAL_QUALITY, full))
                .hasMessage("No space left on device");
    }

    private static byte[] encode(Scanlines picture) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        JpegEncoder.write(picture, 300, JpegEncoder.USUAL_QUALITY, out);
        return out.toByteArray();
    }

    private static BufferedImage decode(byte[] jpeg) throws IOException {
        return ImageIO.read(new ByteArrayInputStream(jpeg));
    }

    private static void assertNear(int actual, int expected, int tolerance) {
        for (int shift = 0; shift < 24; shift += 8) {
            assertThat(Math.abs((actual >> shift & 0xff) - (expected >> shift & 0xff)))
                    .as("%08x against %08x", actual, expected)
                    .isLessThanOrEqualTo(tolerance);
        }
    }
}
