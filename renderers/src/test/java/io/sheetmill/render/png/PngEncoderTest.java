package io.sheetmill.render.png;

import static org.assertj.core.api.Assertions.assertThat;

import io.sheetmill.render.raster.Scanlines;
import io.sheetmill.scene.Pixels;
import io.sheetmill.testing.FixedScanlines;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntBinaryOperator;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import javax.imageio.ImageIO;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class PngEncoderTest {
    private static final int OPAQUE = 0xff000000;

    enum Texture {
        FLAT,
        NOISE,
        GRAIN,
        RUNS,
        STRIPES,
        LOPSIDED;

        IntBinaryOperator pixels(Random random) {
            int colour = random.nextInt();
            int period = 1 + random.nextInt(90);
            AtomicInteger run = new AtomicInteger(colour);
            return (x, y) -> switch (this) {
                case FLAT -> colour;
                case NOISE -> random.nextInt();
                case GRAIN -> 0x01010101 * ((x + y) / 4 + random.nextInt(9));
                case RUNS -> run.updateAndGet(last -> random.nextInt(period * 3) == 0 ? random.nextInt() : last);
                case STRIPES -> colour * (x % period + y / period);
                case LOPSIDED -> 0x01020304 * Integer.numberOfTrailingZeros(random.nextInt());
            };
        }
    }

    @Property(seed = "1", tries = 300, edgeCases = EdgeCasesMode.NONE)
    void decodesToThePixelsDrawnWhateverTheCacheHolds(
            @ForAll @IntRange(min = 1, max = 300) int width,
            @ForAll @IntRange(min = 1, max = 70) int height,
            @ForAll Texture left,
            @ForAll Texture right,
            @ForAll @IntRange(max = 140) int firstTranslucentRow,
            @ForAll long seed)
            throws IOException {
        Random random = new Random(seed);
        int border = random.nextInt(width + 1);
        IntBinaryOperator first = left.pixels(random);
        IntBinaryOperator second = right.pixels(random);
        Scanlines picture = new FixedScanlines(width, height, (x, y) -> {
            int pixel = (x < border ? first : second).applyAsInt(x, y);
            return y < firstTranslucentRow ? pixel | OPAQUE : Pixels.premultiplied(pixel);
        });
        PngEncoder encoder = new PngEncoder(PngEffort.FAST);

        byte[] cold = encode(encoder, picture);

        assertShows(cold, picture);
        encode(encoder, textured(Texture.NOISE, width + 1, height)); // leaves other bytes in the thread's buffers
        assertThat(encode(encoder, picture)).isEqualTo(cold);
        assertThat(encode(encoder, picture)).isEqualTo(cold);
        assertShows(encode(new PngEncoder(PngEffort.SMALL), picture), picture);
    }

    @ParameterizedTest
    @EnumSource
    void copesWithRowsLongerThanDeflateCanLookBack(Texture texture) throws IOException {
        Scanlines picture = textured(texture, 23_000, 7);

        assertShows(encode(new PngEncoder(PngEffort.FAST), picture), picture);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void judgesTheAlphaOfAPictureTooLargeToHold(boolean endsInAHole) throws IOException {
        Random random = new Random(1);
        Scanlines picture = new FixedScanlines(
                2000, 1500, (x, y) -> endsInAHole && x == 1999 && y == 1499 ? 0 : random.nextInt() | OPAQUE);

        assertShows(encode(new PngEncoder(PngEffort.FAST), picture), picture);
    }

    @Test
    void findsASingleTranslucentPixelAnywhere() throws IOException {
        for (int place = 0; place < 60 * 18; place += 7) {
            int hole = place;
            Scanlines picture = new FixedScanlines(60, 18, (x, y) -> y * 60 + x == hole ? 0xfe000000 : OPAQUE);
            assertShows(encode(new PngEncoder(PngEffort.FAST), picture), picture);
        }
    }

    @Test
    void drawsOnlyTheBandsThatItHasNotSeen() throws IOException {
        PngEncoder encoder = new PngEncoder(PngEffort.FAST);
        List<Integer> rowsDrawn = new ArrayList<>();
        for (int card = 1; card <= 3; card++) {
            int title = card;
            FixedScanlines picture = new FixedScanlines(40, 64, (x, y) -> OPAQUE | (y == 20 ? title : x * y));
            byte[] png = encode(encoder, picture);
            rowsDrawn.add(picture.rowsDrawn());
            assertShows(png, picture);
        }

        assertThat(rowsDrawn).containsExactly(64, 16, 16);
    }

    @ParameterizedTest
    @EnumSource
    void recordsResolutionAndColourSpace(PngEffort effort) throws IOException {
        Map<String, ByteArrayOutputStream> chunks =
                chunksOf(encode(new PngEncoder(effort), textured(Texture.FLAT, 1, 1)));

        assertThat(chunks.keySet()).containsExactly("IHDR", "sRGB", "pHYs", "IDAT", "IEND");
        assertThat(chunks.get("pHYs").toByteArray())
                .isEqualTo(ByteBuffer.allocate(9)
                        .putInt(11_811)
                        .putInt(11_811)
                        .put((byte) 1)
                        .array());
    }

    @ParameterizedTest
    @EnumSource
    void smallIsNoLargerThanZlibWithAdaptiveFilters(Texture texture) throws IOException {
        Scanlines picture = textured(texture, 200, 100);

        byte[] png = encode(new PngEncoder(PngEffort.SMALL), picture);

        assertThat(chunksOf(png).get("IDAT").size()).isLessThanOrEqualTo(usualSize(picture));
    }

    @ParameterizedTest
    @EnumSource(names = {"GRAIN", "NOISE", "RUNS"})
    void fastIsNotMuchLarger(Texture texture) throws IOException {
        Scanlines picture = textured(texture, 750, 96);

        assertThat(encode(new PngEncoder(PngEffort.FAST), picture).length)
                .isLessThan(usualSize(picture) * (texture == Texture.RUNS ? 30 : 14) / 10);
    }

    private static int usualSize(Scanlines picture) throws IOException {
        AdaptiveRowFilter filter =
                new AdaptiveRowFilter(picture.width(), PngColourType.RGB, List.of(RowFilter.values()));
        int[] argb = picture.toPixels().argb();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream zlib = new DeflaterOutputStream(bytes)) {
            for (int start = 0; start < argb.length; start += picture.width()) {
                zlib.write(filter.next(argb, start));
            }
        }
        return bytes.size();
    }

    private static Scanlines textured(Texture texture, int width, int height) {
        IntBinaryOperator pixels = texture.pixels(new Random(1));
        return new FixedScanlines(width, height, (x, y) -> pixels.applyAsInt(x, y) | OPAQUE);
    }

    private static byte[] encode(PngEncoder encoder, Scanlines picture) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        encoder.write(picture, 300, out);
        return out.toByteArray();
    }

    private static void assertShows(byte[] png, Scanlines picture) throws IOException {
        Pixels drawn = picture.toPixels();
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(png));
        int[] decoded = image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
        int[] expected = Arrays.stream(drawn.argb()).map(Pixels::straight).toArray();
        assertThat(Arrays.mismatch(decoded, expected)).as("first wrong pixel").isEqualTo(-1);
        assertThat(image.getColorModel().hasAlpha()).isEqualTo(!drawn.isOpaque());

        // ImageIO stops at the last pixel, so the end of the stream and its Adler-32 are checked here.
        try (InputStream zlib = new InflaterInputStream(
                new ByteArrayInputStream(chunksOf(png).get("IDAT").toByteArray()))) {
            assertThat(zlib.transferTo(OutputStream.nullOutputStream()))
                    .isEqualTo(drawn.height() * (1L + drawn.width() * (drawn.isOpaque() ? 3L : 4L)));
        }
    }

    /** Joins the data of the chunks of each type, checking their sums. */
    private static Map<String, ByteArrayOutputStream> chunksOf(byte[] png) {
        Map<String, ByteArrayOutputStream> chunks = new LinkedHashMap<>();
        ByteBuffer file = ByteBuffer.wrap(png);
        for (int at = 8; at < png.length; at += file.getInt(at) + 12) {
            int length = file.getInt(at);
            CRC32 sum = new CRC32();
            sum.update(png, at + 4, length + 4);
            assertThat(file.getInt(at + 8 + length)).isEqualTo((int) sum.getValue());
            chunks.computeIfAbsent(
                            new String(png, at + 4, 4, StandardCharsets.US_ASCII), type -> new ByteArrayOutputStream())
                    .write(png, at + 8, length);
        }
        return chunks;
    }
}
