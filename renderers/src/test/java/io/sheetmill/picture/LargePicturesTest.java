package io.sheetmill.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sheetmill.files.Confinement;
import io.sheetmill.files.FileFinder;
import io.sheetmill.render.jpeg.JpegEncoder;
import io.sheetmill.render.png.PngEffort;
import io.sheetmill.render.png.PngEncoder;
import io.sheetmill.render.raster.Scanlines;
import io.sheetmill.scene.Bitmap;
import io.sheetmill.scene.Pixels;
import io.sheetmill.testing.Programs;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LargePicturesTest {
    @TempDir
    Path folder;

    @Test
    void manyThreadsDecodeLargePicturesInASmallHeap() throws IOException {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(folder.resolve("photograph")))) {
            JpegEncoder.write(new Ramp(4000, 3000), 300, JpegEncoder.USUAL_QUALITY, out);
        }
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(folder.resolve("map")))) {
            new PngEncoder(PngEffort.FAST).write(new Ramp(4000, 3000), 300, out);
        }

        String output = Programs.run(
                "java",
                "-Xmx128m",
                "-Djava.awt.headless=true",
                "-cp",
                System.getProperty("java.class.path"),
                InSmallHeap.class.getName(),
                folder);

        assertThat(output.lines().filter("right"::equals)).hasSize(10);
    }

    @Test
    void saysSoWhenTheHeapCannotHoldADecoding() {
        assertThatThrownBy(() -> DecodingMemoryLimit.run(500L << 30, "map.webp", () -> new Pixels(1, 1)))
                .hasMessage("""
                        error: picture "map.webp" is too large to decode in the memory that Java has
                          hint: scale it down, or set JAVA_OPTS=-Xmx1001g""");
    }

    /** Decodes whole photographs at once, and the map both thinned and in strips. */
    static final class InSmallHeap {
        private InSmallHeap() {}

        public static void main(String[] arguments) {
            FileFinder finder = new FileFinder(List.of(Path.of(arguments[0])), Confinement.NONE);
            for (int i = 0; i < 10; i++) {
                PictureFile file = new PictureLoader().open(i < 2 ? "map" : "photograph", finder, System.out::println);
                Bitmap bitmap = ((PictureFile.Raster) file).bitmap();
                int width = i == 0 ? 1000 : 100;
                new Thread(() -> System.out.println(isRamp(bitmap.decode(width, 100)) ? "right" : "wrong")).start();
            }
        }

        private static boolean isRamp(Pixels pixels) {
            return IntStream.range(0, 100)
                    .allMatch(y -> Math.abs((pixels.argb()[y * pixels.width()] & 0xff) - 2 * y) <= 2);
        }
    }

    /** Grey that goes from 0 at the top to 200 at the bottom. */
    private record Ramp(int width, int height) implements Scanlines {
        @Override
        public long key(int top, int bottom) {
            return top;
        }

        @Override
        public void draw(int top, int bottom, int[] band) {
            for (int y = top; y < bottom; y++) {
                Arrays.fill(band, (y - top) * width, (y - top + 1) * width, 0xff000000 | 0x010101 * (y * 200 / height));
            }
        }
    }
}
