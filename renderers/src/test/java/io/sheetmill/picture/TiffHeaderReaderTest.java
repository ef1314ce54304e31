package io.sheetmill.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sheetmill.scene.Bitmap;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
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
    @CsvSource({"0, ff404040", "1, 80404040", "2, 80202020"})
    void anExtraChannelIsWhatTheFileSays(int kind, String argb) {
        assertThat(PictureFiles.bitmap(greyPixel(1, kind)).decode(1, 1).argb())
                .containsExactly(Integer.parseUnsignedInt(argb, 16));
    }

    @Test
    void aRareCompressionIsNotCalledDamage() {
        assertThatThrownBy(() -> PictureFiles.bitmap(greyPixel(50_000, 2)))
                .hasMessageContaining("has a rare compression");
    }

    /** Returns a TIFF of one pixel, whose grey is 0x40 and whose extra channel is 0x80. */
    private static byte[] greyPixel(int compression, int extraKind) {
        int[] tags = {256, 1, 257, 1, 258, 8, 259, compression, 262, 1, 273, 8, 277, 2, 278, 1, 279, 2, 338, extraKind};
        ByteBuffer file = ByteBuffer.allocate(200)
                .putInt(0x4d4d002a)
                .putInt(10)
                .putChar('\u4080')
                .putChar((char) (tags.length / 2));
        for (int i = 0; i < tags.length; i += 2) {
            boolean isBits = tags[i] == 258;
            file.putChar((char) tags[i])
                    .putChar((char) 3)
                    .putInt(isBits ? 2 : 1)
                    .putInt(tags[i + 1] << 16 | (isBits ? 8 : 0));
        }
        return file.array();
    }

    @Test
    void damageGivesPixelsOrAMessage() throws IOException {
        byte[] tiff = PictureFiles.encoded(PictureFiles.waves(12, 8, BufferedImage.TYPE_3BYTE_BGR), "tiff");

        assertThat(PictureFiles.fuzz(tiff, 150, file -> file)).isBetween(10, 149);
    }
}
