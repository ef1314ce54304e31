package io.sheetmill.picture;

import static org.assertj.core.api.Assertions.assertThat;

import io.sheetmill.scene.Pixels;
import io.sheetmill.testing.FixedScanlines;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.Random;
import java.util.function.Consumer;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DownscalerTest {
    @Property(seed = "1", tries = 150, edgeCases = EdgeCasesMode.NONE)
    void eachPixelIsTheMeanOfTheAreaThatItCovers(
            @ForAll @IntRange(min = 1, max = 20) int width,
            @ForAll @IntRange(min = 1, max = 20) int height,
            @ForAll @IntRange(max = 120) int wider,
            @ForAll @IntRange(max = 120) int higher,
            @ForAll long seed) {
        Random random = new Random(seed);
        Pixels source = new FixedScanlines(
                        width + wider, height + higher, (x, y) -> Pixels.premultiplied(random.nextInt()))
                .toPixels();

        Pixels scaled = scale(source, width, height);

        for (int i = 0; i < width * height; i++) {
            int pixel = scaled.argb()[i];
            for (int shift = 0; shift < 32; shift += 8) {
                int channel = pixel >>> shift & 0xff;
                assertThat(Math.abs(channel - mean(source, scaled, i % width, i / width, shift)))
                        .isLessThan(3);
                assertThat(channel).isLessThanOrEqualTo(pixel >>> 24);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 6, 77, 1023})
    void aFlatColourStaysExactlyAsItIs(int width) {
        Pixels source = new FixedScanlines(1024, 50, (x, y) -> 0xff01fe80).toPixels();

        assertThat(scale(source, width, 7).argb()).containsOnly(0xff01fe80);
    }

    @Test
    void fineStripesBecomeGreyHoweverSteepTheReduction() {
        Pixels source = new FixedScanlines(1024, 2, (x, y) -> x % 2 == 0 ? 0xff000000 : 0xffffffff).toPixels();

        for (int pixel : scale(source, 6, 1).argb()) {
            assertThat(pixel & 0xff).isBetween(125, 131);
        }
    }

    private static Pixels scale(Pixels source, int width, int height) {
        Pixels scaled = new Pixels(width, height);
        IntBuffer filled = IntBuffer.wrap(scaled.argb());
        Consumer<int[]> scaler = Downscaler.of(
                new ScaledAxis(source.width(), 1, width, 0, width),
                new ScaledAxis(source.height(), 1, height, 0, height),
                row -> filled.put(row, 0, width));
        for (int y = 0; y < source.height(); y++) {
            scaler.accept(Arrays.copyOfRange(source.argb(), y * source.width(), (y + 1) * source.width()));
        }
        return scaled;
    }

    private static double mean(Pixels source, Pixels scaled, int x, int y, int shift) {
        double across = (double) source.width() / scaled.width();
        double down = (double) source.height() / scaled.height();
        double sum = 0;
        for (int row = (int) (y * down); row < Math.min(source.height(), (y + 1) * down); row++) {
            for (int column = (int) (x * across); column < Math.min(source.width(), (x + 1) * across); column++) {
                int channel = source.argb()[row * source.width() + column] >>> shift & 0xff;
                sum += channel * overlap(column, x, across) * overlap(row, y, down);
            }
        }
        return sum / (across * down);
    }

    private static double overlap(int source, int target, double ratio) {
        return Math.min(source + 1, (target + 1) * ratio) - Math.max(source, target * ratio);
    }
}
