package io.sheetmill.picture;

import static org.assertj.core.api.Assertions.assertThat;

import io.sheetmill.problem.Problem;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.DeflaterOutputStream;
import org.junit.jupiter.api.Test;

class ColourProfileTest {
    private static final List<Integer> DISPLAY_P3 =
            List.of(31_270, 32_900, 68_000, 32_000, 26_500, 69_000, 15_000, 6_000);
    private static final int LINEAR = 100_000;

    @Test
    void displayP3IsConvertedWhateverItIsCalled() throws IOException {
        byte[] icc = PngGammaProfile.of(PngGammaProfile.SRGB_GAMMA, DISPLAY_P3);
        byte[] named = ByteBuffer.wrap(icc.clone())
                .put(100, "sRGB".getBytes(StandardCharsets.US_ASCII))
                .array();

        assertShows(withProfile(flat(0xc83c32), named), 0xffdb2927);
        assertShows(PictureFiles.withChunk(flat(0xc83c32), "cHRM", numbers(DISPLAY_P3)), 0xffdb2927);
    }

    @Test
    void gammaCountsUnlessItStandsForSrgb() throws IOException {
        byte[] linear = PictureFiles.withChunk(flat(0x373737), "gAMA", numbers(List.of(LINEAR)));

        assertShows(linear, 0xff808080);
        assertShows(PictureFiles.withChunk(linear, "cHRM", new byte[32]), 0xff808080);
        assertShows(PictureFiles.withChunk(linear, "sRGB", new byte[1]), 0xff373737);
        assertShows(PictureFiles.withChunk(flat(0x080808), "gAMA", numbers(List.of(45_455))), 0xff080808);
    }

    @Test
    void aGreyProfileIsFollowed() throws IOException {
        byte[] linearGrey = ICC_Profile.getInstance(ColorSpace.CS_GRAY).getData();

        assertShows(withProfile(grey(BufferedImage.TYPE_BYTE_GRAY, 0x37), linearGrey), 0xff808080);
    }

    @Test
    void sixteenLinearBitsKeepTheirShadows() throws IOException {
        assertShows(
                PictureFiles.withChunk(grey(BufferedImage.TYPE_USHORT_GRAY, 119), "gAMA", numbers(List.of(LINEAR))),
                0xff060606);
    }

    @Test
    void aBrokenProfileIsAWarningAndThePictureIsTakenAsSrgb() throws IOException {
        byte[] sound = PngGammaProfile.of(LINEAR, DISPLAY_P3);
        for (byte[] png : List.of(
                withProfile(flat(0xc83c32), Arrays.copyOf(sound, 300)),
                withProfile(flat(0xc83c32), new byte[500]),
                PictureFiles.withChunk(flat(0xc83c32), "iCCP", new byte[] {'x', 0, 0, 1, 2}))) {
            List<Problem> problems = new ArrayList<>();

            assertThat(PictureFiles.open(png, problems::add)
                            .bitmap()
                            .decode(1, 1)
                            .argb())
                    .containsExactly(0xffc83c32);
            assertThat(problems)
                    .singleElement()
                    .asString()
                    .startsWith("warning: picture ")
                    .endsWith("has a broken colour profile, and is taken as sRGB\n  hint: export it again");
        }
    }

    private static void assertShows(byte[] file, int argb) {
        int[] shown = PictureFiles.bitmap(file).decode(1, 1).argb();
        assertThat(PictureFiles.difference(shown, new int[] {argb}))
                .as("%08x", shown[0])
                .isLessThanOrEqualTo(2);
    }

    private static byte[] flat(int rgb) throws IOException {
        BufferedImage image = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB);
        image.setRGB(0, 0, rgb);
        return PictureFiles.encoded(image, "png");
    }

    private static byte[] grey(int type, int sample) throws IOException {
        BufferedImage image = new BufferedImage(1, 1, type);
        image.getRaster().setSample(0, 0, 0, sample);
        return PictureFiles.encoded(image, "png");
    }

    private static byte[] withProfile(byte[] png, byte[] icc) throws IOException {
        ByteArrayOutputStream chunk = new ByteArrayOutputStream();
        chunk.write(new byte[] {'p', 0, 0});
        try (OutputStream packed = new DeflaterOutputStream(chunk)) {
            packed.write(icc);
        }
        return PictureFiles.withChunk(png, "iCCP", chunk.toByteArray());
    }

    private static byte[] numbers(List<Integer> numbers) {
        ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * numbers.size());
        numbers.forEach(bytes::putInt);
        return bytes.array();
    }
}
