package io.sheetmill.picture.webp;

import static io.sheetmill.picture.webp.WebpSamples.ANIMATED;
import static io.sheetmill.picture.webp.WebpSamples.HEIGHT;
import static io.sheetmill.picture.webp.WebpSamples.WIDTH;
import static io.sheetmill.picture.webp.WebpSamples.animationFrame;
import static io.sheetmill.picture.webp.WebpSamples.canvas;
import static io.sheetmill.picture.webp.WebpSamples.chunk;
import static io.sheetmill.picture.webp.WebpSamples.chunksOf;
import static io.sheetmill.picture.webp.WebpSamples.decode;
import static io.sheetmill.picture.webp.WebpSamples.file;
import static io.sheetmill.picture.webp.WebpSamples.riff;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.EOFException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DamagedWebpTest {
    @Test
    void aFileCutAnywhereIsCutShort() throws IOException {
        byte[] file = file("smooth-alpha");
        for (int length = 0; length < file.length; length++) {
            byte[] start = Arrays.copyOf(file, length);
            assertThatIOException().isThrownBy(() -> WebpFile.read(start)).isInstanceOf(EOFException.class);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"lossy-fine", "lossless-effort-5"})
    void dataThatEndsEarlyInASoundContainerIsRefused(String name) throws IOException {
        byte[] file = file(name);
        byte[] data = Arrays.copyOfRange(file, 20, file.length - 8);

        assertThatIOException()
                .isThrownBy(() -> decode(riff(chunk(file[15] == 'L' ? "VP8L" : "VP8 ", data))))
                .withMessageContaining("ends too soon");
    }

    @Test
    void aFrameMustFitItsCanvas() {
        assertThatIOException()
                .isThrownBy(() -> WebpFile.read(riff(canvas(0, WIDTH + 1, HEIGHT), chunksOf("smooth"))))
                .withMessageContaining("not the size");
        assertThatIOException()
                .isThrownBy(() -> WebpFile.read(riff(canvas(ANIMATED, WIDTH, HEIGHT), animationFrame(2, 0, "smooth"))))
                .withMessageContaining("not the size");
    }

    @Test
    void aVastCanvasIsRefused() {
        assertThatIOException()
                .isThrownBy(() -> WebpFile.read(riff(canvas(ANIMATED, 1 << 24, 99), animationFrame(0, 0, "smooth"))))
                .withMessageContaining("canvas");
    }

    @Test
    void aChangedFileGivesEveryRowOrAnIoException() throws IOException {
        List<byte[]> files = new ArrayList<>();
        for (String name : List.of(
                "colours-2",
                "colours-16",
                "lossless-effort-5",
                "lossless-effort-9",
                "lossy-partitions",
                "lossy-simple")) {
            files.add(file(name));
        }
        files.add(riff(canvas(ANIMATED, 60, 50), animationFrame(6, 4, "smooth-alpha")));
        Random random = new Random(1);
        int tries = 6000;
        int refused = 0;
        for (int i = 0; i < tries; i++) {
            byte[] file = files.get(i % files.size()).clone();
            for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
                file[random.nextInt(random.nextBoolean() ? 80 : file.length)] = (byte) random.nextInt();
            }
            try {
                WebpFile webp = WebpFile.read(file);
                long[] pixels = {0};
                webp.decode(row -> pixels[0] += row.length);
                assertThat(pixels[0]).isEqualTo((long) webp.width() * webp.height());
            } catch (IOException e) {
                assertThat(e.getMessage()).startsWith("it");
                refused++;
            }
        }
        assertThat(refused).isBetween(tries / 10, tries * 9 / 10);
    }
}
