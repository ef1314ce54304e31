package io.sheetmill.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sheetmill.scene.Bitmap;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TiffHeaderReaderTest {
    @ParameterizedTest
    @ValueSource(
            ints = {
                BufferedImage.TYPE_3BYTE_BGR,
                BufferedImage.TYPE_4BYTE_ABGR,
                BufferedImage.TYPE_BYTE_GRAY,
                BufferedImage.TYPE_USHORT_GRAY,
                BufferedImage.TYPE_BYTE_INDEXED
            })
    void aTiffShowsWhatAPngOfItDoes(int type) throws IOException {
        BufferedImage image = PictureFiles.waves(40, 30, type);
        Bitmap tiff = PictureFiles.bitmap(PictureFiles.encoded(image, "tiff"));

        assertThat(PictureFiles.difference(
                        tiff.decode(40, 30).argb(),
                        PictureFiles.bitmap(PictureFiles.encoded(image, "png"))
                                .decode(40, 30)
                                .argb()))
                .isLessThanOrEqualTo(1);
        PictureFiles.assertAnyPartIsAsInTheWhole(tiff, 20, 15);
    }

    @ParameterizedTest
    @CsvSource({
        "0, ff404040",
        "1, 80404040",
        "2, 80202020",
        "00, ff404040",
        "000, ff404040",
        "10, 80404040",
        "20, 80202020",
        "200, 80202020",
        "02, 10040404"
    })
    void extraChannelsAreWhatTheFileSays(String kinds, String argb) {
        for (int colours : new int[] {1, 3}) {
            Bitmap bitmap = PictureFiles.bitmap(greyPixels(1, colours, kinds));
            int pixel = Integer.parseUnsignedInt(argb, 16);

            assertThat(bitmap.decode(2, 1).argb()).as("%d colours", colours).containsExactly(pixel, pixel);
        }
    }

    @Test
    void aRareCompressionIsNotCalledDamage() {
        assertThatThrownBy(() -> PictureFiles.bitmap(greyPixels(50_000, 1, "2")))
                .hasMessageContaining("has a rare compression");
    }

    /**
     * Returns a TIFF of two pixels, with an extra channel for each digit of {@code kinds}. The colours are 0x40, the first
     * extra channel is 0x80, and any other is 0x10.
     */
    private static byte[] greyPixels(int compression, int colours, String kinds) {
        int samples = colours + kinds.length();
        int[][] tags = {
            {256, 2},
            {257, 1},
            IntStream.rangeClosed(0, samples).map(i -> i == 0 ? 258 : 8).toArray(),
            {259, compression},
            {262, colours == 1 ? 1 : 2},
            {273, 300},
            {277, samples},
            {278, 1},
            {279, 2 * samples},
            IntStream.concat(IntStream.of(338), kinds.chars().map(kind -> kind - '0'))
                    .toArray()
        };
        ByteBuffer file = ByteBuffer.allocate(400).putInt(0x4d4d002a).putInt(8).putChar((char) tags.length);
        int free = 200;
        for (int[] tag : tags) {
            int count = tag.length - 1;
            file.putChar((char) tag[0]).putChar((char) 3).putInt(count);
            int at = count > 2 ? free : file.position();
            file.putInt(count > 2 ? free : 0);
            for (int i = 0; i < count; i++) {
                file.putChar(at + 2 * i, (char) tag[1 + i]);
            }
            free += 2 * count;
        }
        for (int i = 0; i < 2 * samples; i++) {
            file.put(300 + i, (byte) (i % samples < colours ? 0x40 : i % samples == colours ? 0x80 : 0x10));
        }
        return file.array();
    }

    @Test
    void damageGivesPixelsOrAMessage() throws IOException {
        byte[] tiff = PictureFiles.encoded(PictureFiles.waves(12, 8, BufferedImage.TYPE_3BYTE_BGR), "tiff");

        assertThat(PictureFiles.fuzz(tiff, 150, file -> file)).isBetween(10, 149);
    }
}
