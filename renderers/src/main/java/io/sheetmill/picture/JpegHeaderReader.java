package io.sheetmill.picture;

import io.sheetmill.problem.Problem;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.scene.Transform;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;

/**
 * Reads a JPEG's size, orientation and profile, and walks its segments to the end: an output that embeds the file as it
 * is would not notice that it is cut short.
 *
 * <p>ImageIO's metadata does not say where in the file the Exif data and the profile lie, which is needed to hide them.
 */
final class JpegHeaderReader {
    private static final int BASELINE = 0xc0;
    private static final int PROGRESSIVE = 0xc2;
    private static final int HUFFMAN_TABLES = 0xc4;
    private static final int LAST_FRAME_KIND = 0xcf;
    private static final int FIRST_RESTART = 0xd0;
    private static final int START_OF_IMAGE = 0xd8;
    private static final int END_OF_IMAGE = 0xd9;
    private static final int APP1 = 0xe1;
    private static final int APP2 = 0xe2;
    private static final byte COMMENT = (byte) 0xfe;
    private static final String EXIF = "Exif\0\0";
    private static final String ICC = "ICC_PROFILE\0";

    private JpegHeaderReader() {}

    static BitmapHeader read(PictureInputStream in, String name) throws IOException {
        ByteArrayOutputStream profile = new ByteArrayOutputStream();
        Map<Long, Byte> hidden = new HashMap<>();
        Transform orientation = Transform.IDENTITY;
        BitmapHeader frame = null;
        in.seek(2);
        for (int marker = nextMarker(in); marker != END_OF_IMAGE; marker = nextMarker(in)) {
            long start = in.getStreamPosition();
            long end = start + Math.max(2, in.readUnsignedShort());
            if (marker == APP1 && in.readText(EXIF.length()).equals(EXIF)) {
                orientation = ExifOrientation.orientation(in.readBytes(end - in.getStreamPosition()));
                hidden.put(start - 1, COMMENT);
            } else if (marker == APP2 && in.readText(ICC.length()).equals(ICC)) {
                in.skipBytes(2); // which piece of how many
                profile.write(in.readBytes(end - in.getStreamPosition()));
                hidden.put(start - 1, COMMENT);
            } else if (marker >= BASELINE && marker <= LAST_FRAME_KIND && marker != HUFFMAN_TABLES) {
                frame = readFrame(in, marker, name);
            }
            in.seek(end);
        }
        if (frame == null) {
            throw new DamagedPictureException("it has no pixels");
        }
        // The JDK would convert every pixel before scaling, even from sRGB to sRGB, so it is not shown the profile.
        return frame.format() == BitmapFormat.CMYK_JPEG
                ? frame.with(orientation, ColourProfile.SRGB, Map.of())
                : frame.with(orientation, ColourProfile.of(profile.toByteArray()), Map.copyOf(hidden));
    }

    /** Skips compressed data, padding and the markers that have no segment. */
    private static int nextMarker(PictureInputStream in) throws IOException {
        while (true) {
            in.skipPast((byte) 0xff);
            int marker = in.readUnsignedByte();
            while (marker == 0xff) {
                marker = in.readUnsignedByte();
            }
            if (marker >= BASELINE && (marker < FIRST_RESTART || marker > START_OF_IMAGE)) {
                return marker;
            }
        }
    }

    private static BitmapHeader readFrame(PictureInputStream in, int kind, String name) throws IOException {
        if (in.readUnsignedByte() != 8 || kind > PROGRESSIVE) {
            throw new ProblemException(
                    "picture " + Problem.quote(name)
                            + " is a 12-bit, lossless or arithmetic JPEG, which cannot be read",
                    "save it as an ordinary JPEG or a PNG");
        }
        int height = in.readUnsignedShort();
        int width = in.readUnsignedShort();
        return switch (in.readUnsignedByte()) {
            case 1 -> BitmapHeader.of(BitmapFormat.GREY_JPEG, width, height, 1);
            case 3 -> BitmapHeader.of(BitmapFormat.RGB_JPEG, width, height, 3);
            case 4 -> BitmapHeader.of(BitmapFormat.CMYK_JPEG, width, height, 8);
            default -> throw new DamagedPictureException("its channels are not grey, RGB or CMYK");
        };
    }
}
