package io.sheetmill.picture;

import static org.assertj.core.api.Assertions.assertThat;

import io.sheetmill.scene.Bitmap;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReducingJpegDecoderTest {
    private static final int WIDTH = 200;
    private static final int HEIGHT = 136;
    private static final int FUZZ_TIMES = Integer.getInteger("fuzz.times", 500);

    @ParameterizedTest
    @CsvSource({
        "1, 1, false, 0",
        "2, 1, false, 0",
        "1, 2, false, 3",
        "2, 2, false, 0",
        "4, 1, false, 7",
        "1, 1, true, 0",
        "2, 2, true, 5",
        "2, 1, true, 0"
    })
    void givesTheMeanOfWhatLibjpegDecodes(int across, int down, boolean progressive, int restartInterval)
            throws IOException {
        byte[] jpeg = jpeg(WIDTH, HEIGHT, across, down, progressive, restartInterval);
        Bitmap bitmap = PictureFiles.bitmap(jpeg);
        Bitmap decodedWhole =
                PictureFiles.bitmap(PictureFiles.encoded(ImageIO.read(new ByteArrayInputStream(jpeg)), "png"));

        for (int width : new int[] {100, 77, 50, 40, 25, 9}) {
            int height = width * HEIGHT / WIDTH;
            // libjpeg smooths subsampled colour, most of all at the edges, or for 4:1:1 just repeats it.
            assertThat(PictureFiles.difference(
                            bitmap.decode(width, height).argb(),
                            decodedWhole.decode(width, height).argb()))
                    .as("at %d", width)
                    .isLessThanOrEqualTo(across * down == 1 && width % 25 == 0 ? 2 : 8);
            PictureFiles.assertAnyPartIsAsInTheWhole(bitmap, width, height);
        }
    }

    @Test
    void progressiveAndBaselineGiveEqualPixelsAtAnOddSize() throws IOException {
        Bitmap baseline = PictureFiles.bitmap(jpeg(101, 67, 2, 2, false, 0));
        Bitmap progressive = PictureFiles.bitmap(jpeg(101, 67, 2, 2, true, 2));

        assertThat(progressive.decode(40, 27).argb())
                .isEqualTo(baseline.decode(40, 27).argb());
    }

    @Test
    void channelsNumberedFromZeroAreStillYcbcr() throws IOException {
        byte[] plain = jpeg(32, 16, 1, 1, false, 0);
        byte[] odd = plain.clone();
        String text = new String(plain, StandardCharsets.ISO_8859_1);
        odd[text.indexOf("JFIF")] = 'X';
        for (int channel = 0; channel < 3; channel++) {
            odd[text.indexOf("\u00ff\u00c0") + 10 + 3 * channel] = (byte) channel;
            odd[text.indexOf("\u00ff\u00da") + 5 + 2 * channel] = (byte) channel;
        }

        assertThat(PictureFiles.difference(
                        PictureFiles.bitmap(odd).decode(32, 16).argb(),
                        PictureFiles.bitmap(plain).decode(32, 16).argb()))
                .isLessThanOrEqualTo(2);
    }

    @Test
    void onlyThePictureIsEmbedded() throws IOException {
        byte[] plain = jpeg(32, 16, 2, 2, true, 0);
        byte[] remarks = "\u00ff\u00e1\0\u000bExif\0\0GPS\u00ff\u00e1\0\5XMP\u00ff\u00fe\0\6home"
                .getBytes(StandardCharsets.ISO_8859_1);
        byte[] video = "\0\0\0\30ftypmp42".getBytes(StandardCharsets.ISO_8859_1);
        ByteBuffer motionPhoto = ByteBuffer.allocate(plain.length + remarks.length + video.length);
        motionPhoto
                .put(plain, 0, 20)
                .put(remarks)
                .put(plain, 20, plain.length - 20)
                .put(video);

        assertThat(PictureFiles.bitmap(motionPhoto.array()).readFile()).isEqualTo(plain);
    }

    @ParameterizedTest
    @CsvSource({"false, 0", "false, 2", "true, 0", "true, 3"})
    void damageGivesPixelsOrAMessage(boolean progressive, int restartInterval) throws IOException {
        assertThat(PictureFiles.fuzz(jpeg(48, 40, 2, 2, progressive, restartInterval), FUZZ_TIMES, file -> file))
                .isBetween(FUZZ_TIMES / 10, FUZZ_TIMES - 1);
    }

    private static byte[] jpeg(int width, int height, int across, int down, boolean progressive, int restartInterval)
            throws IOException {
        BufferedImage image = PictureFiles.waves(width, height, BufferedImage.TYPE_3BYTE_BGR);
        ImageWriter writer = ImageIO.getImageWritersByFormatName("jpeg").next();
        ImageWriteParam settings = writer.getDefaultWriteParam();
        settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
        settings.setCompressionQuality(0.95f);
        settings.setProgressiveMode(progressive ? ImageWriteParam.MODE_DEFAULT : ImageWriteParam.MODE_DISABLED);
        IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), settings);
        IIOMetadataNode tree = (IIOMetadataNode) metadata.getAsTree(metadata.getNativeMetadataFormatName());
        IIOMetadataNode luma =
                (IIOMetadataNode) tree.getElementsByTagName("componentSpec").item(0);
        luma.setAttribute("HsamplingFactor", Integer.toString(across));
        luma.setAttribute("VsamplingFactor", Integer.toString(down));
        IIOMetadataNode restarts = new IIOMetadataNode("dri");
        restarts.setAttribute("interval", Integer.toString(restartInterval));
        tree.getLastChild().insertBefore(restarts, tree.getLastChild().getFirstChild());
        metadata.setFromTree(metadata.getNativeMetadataFormatName(), tree);
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(file)) {
            writer.setOutput(out);
            writer.write(null, new IIOImage(image, null, metadata), settings);
        }
        return file.toByteArray();
    }
}
