package io.sheetmill.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import io.sheetmill.scene.Bitmap;
import io.sheetmill.scene.Pixels;
import io.sheetmill.scene.Size;
import io.sheetmill.testing.Samples;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PngDecoderTest {
    private static final int FUZZ_TIMES = Integer.getInteger("fuzz.times", 500);

    @ParameterizedTest
    @ValueSource(
            ints = {
                BufferedImage.TYPE_INT_RGB,
                BufferedImage.TYPE_INT_ARGB,
                BufferedImage.TYPE_BYTE_INDEXED,
                BufferedImage.TYPE_BYTE_BINARY
            })
    void givesThePixelsThatWereWritten(int type) throws IOException {
        BufferedImage image = PictureFiles.waves(61, 43, type);
        Bitmap bitmap = PictureFiles.bitmap(PictureFiles.encoded(image, "png"));

        assertThat(bitmap.decode(61, 43).argb()).isEqualTo(pixelsOf(image));
        assertThat(bitmap.isOpaque()).isEqualTo(type != BufferedImage.TYPE_INT_ARGB);
        PictureFiles.assertAnyPartIsAsInTheWhole(bitmap, 61, 43);
        PictureFiles.assertAnyPartIsAsInTheWhole(bitmap, 7, 30);
    }

    @Test
    void aLargeFileGivesThemToo() throws IOException {
        BufferedImage image = PictureFiles.waves(500, 400, BufferedImage.TYPE_INT_RGB);
        byte[] png = PictureFiles.encoded(image, "png");

        assertThat(png).as("enough for libdeflate").hasSizeGreaterThan(300_000);
        assertThat(PictureFiles.bitmap(png).decode(500, 400).argb()).isEqualTo(pixelsOf(image));
        assertThat(PictureFiles.fuzz(png, FUZZ_TIMES / 25, PictureFiles::withRightChecksums))
                .isPositive();
    }

    @Test
    void everyFilterIsUndoneAsTheStandardSays() throws IOException {
        Random random = new Random(1);
        for (int filter = 0; filter <= 4; filter++) {
            byte[] above = new byte[20_000];
            byte[] row = new byte[above.length];
            random.nextBytes(above);
            random.nextBytes(row);
            Arrays.fill(above, 0, 3, (byte) 0);
            Arrays.fill(row, 0, 3, (byte) 0);
            int end = 3 * 6000;
            byte[] filtered = row.clone();
            for (int i = 3; i < end; i++) {
                filtered[i] = (byte) (row[i] - guess(filter, row[i - 3] & 0xff, above[i] & 0xff, above[i - 3] & 0xff));
            }

            PngUnfilter.undo(filter, filtered, above, 3, end, 3);

            assertThat(filtered).as("filter %d", filter).isEqualTo(row);
        }
    }

    @Test
    void paethGuessesAsTheStandardSaysForAnyNeighbours() throws IOException {
        byte[] above = new byte[2 * 256];
        byte[] row = new byte[above.length];
        for (int corner = 0; corner < 256; corner++) {
            for (int up = 0; up < 256; up++) {
                // Two pixels of 256 bytes. The first has every left, and the second becomes the guesses.
                Arrays.fill(above, 0, 256, (byte) corner);
                Arrays.fill(above, 256, 512, (byte) up);
                byte[] expected = new byte[row.length];
                for (int left = 0; left < 256; left++) {
                    row[left] = (byte) left;
                    row[256 + left] = 0;
                    expected[left] = (byte) left;
                    expected[256 + left] = (byte) paeth(left, up, corner);
                }

                PngUnfilter.undo(4, row, above, 256, 512, 256);

                assertArrayEquals(expected, row, "up " + up + ", corner " + corner);
            }
        }
    }

    @Test
    void followsExifAndEmbedsNeitherThatNorComments() throws IOException {
        byte[] plain = PictureFiles.encoded(PictureFiles.waves(8, 4, BufferedImage.TYPE_INT_RGB), "png");
        byte[] turned = {'M', 'M', 0, 42, 0, 0, 0, 8, 0, 1, 1, 0x12, 0, 3, 0, 0, 0, 1, 0, 6, 0, 0};

        PictureFile.Raster raster = PictureFiles.open(
                PictureFiles.withChunk(PictureFiles.withChunk(plain, "eXIf", turned), "tEXt", new byte[] {'a', 0, 'b'}),
                Samples.NO_PROBLEMS);

        assertThat(raster.size()).isEqualTo(new Size(4, 8));
        assertThat(raster.bitmap().readFile()).isEqualTo(plain);
    }

    @ParameterizedTest
    @ValueSource(ints = {BufferedImage.TYPE_INT_ARGB, BufferedImage.TYPE_BYTE_BINARY, BufferedImage.TYPE_USHORT_GRAY})
    void damageGivesPixelsOrAMessage(int type) throws IOException {
        byte[] png = PictureFiles.withChunk(
                PictureFiles.encoded(PictureFiles.waves(20, 12, type), "png"), "tRNS", new byte[2]);

        assertThat(PictureFiles.fuzz(png, FUZZ_TIMES, PictureFiles::withRightChecksums))
                .isBetween(FUZZ_TIMES / 10, FUZZ_TIMES - 1);
    }

    private static int guess(int filter, int left, int up, int corner) {
        return List.of(0, left, up, (left + up) / 2, paeth(left, up, corner)).get(filter);
    }

    /** Returns the nearest to the estimate, and of equals the first. */
    private static int paeth(int left, int up, int corner) {
        int estimate = left + up - corner;
        int nearer = Math.abs(estimate - left) <= Math.abs(estimate - up) ? left : up;
        return Math.abs(estimate - nearer) <= Math.abs(estimate - corner) ? nearer : corner;
    }

    private static int[] pixelsOf(BufferedImage image) {
        return Arrays.stream(image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                .map(Pixels::premultiplied)
                .toArray();
    }
}
