package io.sheetmill.picture.webp;

import static io.sheetmill.picture.webp.WebpSamples.ANIMATED;
import static io.sheetmill.picture.webp.WebpSamples.HEIGHT;
import static io.sheetmill.picture.webp.WebpSamples.WIDTH;
import static io.sheetmill.picture.webp.WebpSamples.alpha;
import static io.sheetmill.picture.webp.WebpSamples.animationFrame;
import static io.sheetmill.picture.webp.WebpSamples.canvas;
import static io.sheetmill.picture.webp.WebpSamples.chunk;
import static io.sheetmill.picture.webp.WebpSamples.chunksOf;
import static io.sheetmill.picture.webp.WebpSamples.decode;
import static io.sheetmill.picture.webp.WebpSamples.file;
import static io.sheetmill.picture.webp.WebpSamples.number;
import static io.sheetmill.picture.webp.WebpSamples.ofColours;
import static io.sheetmill.picture.webp.WebpSamples.pixels;
import static io.sheetmill.picture.webp.WebpSamples.riff;
import static io.sheetmill.picture.webp.WebpSamples.withAlpha;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WebpFileTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 4, 16, 200})
    void losslessPicturesOfFewColoursAreExact(int count) throws IOException {
        assertThat(decode(file("colours-" + count))).isEqualTo(pixels(ofColours(count)));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 5, 9})
    void losslessPicturesWithAlphaAreExact(int effort) throws IOException {
        assertThat(decode(file("lossless-effort-" + effort))).isEqualTo(pixels(withAlpha(WebpSamples::busy)));
    }

    @Test
    void aLossyPictureIsCloseToItsOriginal() throws IOException {
        assertCloseWithExactAlpha(decode(file("smooth")), pixels(WebpSamples::smooth));
        assertCloseWithExactAlpha(decode(file("smooth-alpha")), pixels(withAlpha(WebpSamples::smooth)));
    }

    /** Each number is the CRC-32 of the RGBA samples that {@code dwebp -pam} writes. */
    @ParameterizedTest
    @CsvSource({
        "lossy-coarse, 0x9a440eaf",
        "lossy-fine, 0xecd04c21",
        "lossy-simple, 0x7bc6a615",
        "lossy-sharp, 0xd07d215b",
        "lossy-one-segment, 0x30717fd9",
        "lossy-partitions, 0xbe852d84"
    })
    void lossyPicturesAreWhatLibwebpDecodes(String name, long expected) throws IOException {
        ByteBuffer rgba = ByteBuffer.allocate(4 * WIDTH * HEIGHT);
        for (int pixel : decode(file(name))) {
            rgba.putInt(Integer.rotateLeft(pixel, 8));
        }
        CRC32 crc = new CRC32();
        crc.update(rgba.array());

        assertThat(crc.getValue()).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3})
    void rawAlphaIsUnfiltered(int filter) throws IOException {
        byte[] differences = new byte[WIDTH * HEIGHT];
        for (int i = 0; i < differences.length; i++) {
            differences[i] = (byte) (alpha(i % WIDTH, i / WIDTH) - predictedAlpha(filter, i % WIDTH, i / WIDTH));
        }
        byte[] alpha = chunk("ALPH", number(filter << 2, 1), differences);

        int[] decoded = decode(riff(canvas(0x10, WIDTH, HEIGHT), alpha, chunksOf("smooth")));

        assertCloseWithExactAlpha(decoded, pixels(withAlpha(WebpSamples::smooth)));
    }

    private static int predictedAlpha(int filter, int x, int y) {
        if (filter == 0 || x + y == 0) {
            return 0;
        } else if (y == 0 || (filter == 1 && x > 0)) {
            return alpha(x - 1, y);
        } else if (x == 0 || filter == 2) {
            return alpha(x, y - 1);
        }
        return Math.max(0, Math.min(255, alpha(x - 1, y) + alpha(x, y - 1) - alpha(x - 1, y - 1)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"colours-4", "smooth-alpha"})
    void anAnimationIsItsFirstFrameOnATransparentCanvas(String name) throws IOException {
        byte[] whiteBackground = chunk("ANIM", number(-1, 4), new byte[2]);
        byte[] file = riff(
                canvas(ANIMATED, 60, 50), whiteBackground, animationFrame(6, 4, name), animationFrame(0, 0, "smooth"));
        int[] frame = decode(file(name));
        int[] expected = new int[60 * 50];
        for (int y = 0; y < HEIGHT; y++) {
            System.arraycopy(frame, y * WIDTH, expected, (4 + y) * 60 + 6, WIDTH);
        }

        assertThat(WebpFile.read(file).width()).isEqualTo(60);
        assertThat(decode(file)).isEqualTo(expected);
    }

    @Test
    void theProfileAndExifAreHandedOnAndChangeNoPixel() throws IOException {
        byte[] profile = {1, 2, 3};
        byte[] exif = "II*\0 and so on".getBytes(ISO_8859_1);
        byte[] file = riff(
                canvas(0x28, WIDTH, HEIGHT),
                chunk("ICCP", profile),
                chunksOf("colours-2"),
                chunk("XYZW", new byte[5]),
                chunk("EXIF", exif));

        assertThat(WebpFile.read(file).profile()).isEqualTo(profile);
        assertThat(WebpFile.read(file).exif()).isEqualTo(exif);
        assertThat(decode(file)).isEqualTo(pixels(ofColours(2)));
    }

    @Test
    void aPlainFileHasNoProfileOrExif() throws IOException {
        WebpFile webp = WebpFile.read(file("smooth"));

        assertThat(webp.profile()).isEmpty();
        assertThat(webp.exif()).isEmpty();
    }

    private static void assertCloseWithExactAlpha(int[] actual, int[] expected) {
        assertThat(actual).hasSameSizeAs(expected);
        for (int i = 0; i < expected.length; i++) {
            assertThat(actual[i] >>> 24).isEqualTo(expected[i] >>> 24);
            for (int shift = 0; shift < 24; shift += 8) {
                assertThat(Math.abs((actual[i] >> shift & 0xff) - (expected[i] >> shift & 0xff)))
                        .isLessThan(10);
            }
        }
    }
}
