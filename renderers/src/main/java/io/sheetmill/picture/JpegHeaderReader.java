package io.sheetmill.picture;

import io.sheetmill.picture.jpeg.JpegColours;
import io.sheetmill.picture.jpeg.JpegFrame;
import io.sheetmill.picture.jpeg.JpegMarker;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.problem.Problems;
import io.sheetmill.scene.Bitmap;
import io.sheetmill.scene.Transform;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Reads a JPEG's size, orientation and profile, and walks its segments to the end: an output that embeds the file as it
 * is would not notice that it is cut short.
 *
 * <p>ImageIO's metadata does not say where in the file the Exif data and the profile lie, which is needed to leave them out.
 */
final class JpegHeaderReader {
    private static final int APP1 = JpegMarker.APP0 + 1;
    private static final int APP2 = JpegMarker.APP0 + 2;
    private static final int APP14 = JpegMarker.APP0 + 14;
    private static final String ICC = "ICC_PROFILE\0";

    /** Without a thumbnail. */
    private static final int JFIF_BYTES = 14;

    private static final int ADOBE_TRANSFORM_AT = 11;

    private final PictureInputStream in;
    private final String name;
    private final ByteRanges pictureBytes = new ByteRanges();
    private final Map<Long, Byte> hidden = new HashMap<>();
    private final SortedMap<Integer, byte[]> profilePieces = new TreeMap<>();
    private @Nullable JpegFrame frame;
    private @Nullable Transform orientation;
    private boolean isJfif;
    private int adobeTransform = -1;
    private int scans;

    private JpegHeaderReader(PictureInputStream in, String name) {
        this.in = in;
        this.name = name;
    }

    static BitmapHeader read(PictureInputStream in, String name, Problems problems) throws IOException {
        JpegHeaderReader reader = new JpegHeaderReader(in, name);
        reader.readSegments();
        return reader.header(problems);
    }

    private void readSegments() throws IOException {
        long keptFrom = 0;
        in.seek(2);
        for (int marker = nextMarker(); marker != JpegMarker.END_OF_IMAGE; marker = nextMarker()) {
            long start = in.getStreamPosition();
            int length = Math.max(0, in.readUnsignedShort() - 2);
            if (marker >= JpegMarker.APP0 && !readMetadata(marker, length)) {
                hidden.put(start - 1, (byte) JpegMarker.COMMENT);
                pictureBytes.add(keptFrom, start - 2);
                keptFrom = start + 2 + length;
            } else if (marker <= JpegMarker.LAST_FRAME_KIND && marker != JpegMarker.HUFFMAN_TABLES) {
                readFrame(marker, ByteBuffer.wrap(in.readBytes(length)));
            }
            scans += marker == JpegMarker.START_OF_SCAN ? 1 : 0;
            in.seek(start + 2 + length);
        }
        pictureBytes.add(keptFrom, in.getStreamPosition());
    }

    /** Skips compressed data, padding and the markers that have no segment. */
    private int nextMarker() throws IOException {
        while (true) {
            in.skipPast((byte) 0xff);
            int marker = in.readUnsignedByte();
            while (marker == 0xff) {
                marker = in.readUnsignedByte();
            }
            if (JpegMarker.isStructural(marker)) {
                return marker;
            }
        }
    }

    /** Reads a segment that is no part of the picture, and tells whether it may stay in an output. */
    private boolean readMetadata(int marker, int length) throws IOException {
        byte[] bytes = in.readBytes(length);
        String start = new String(bytes, 0, Math.min(length, ICC.length()), StandardCharsets.ISO_8859_1);
        if (marker == JpegMarker.APP0 && start.startsWith("JFIF\0")) {
            isJfif = true;
            return length == JFIF_BYTES;
        } else if (marker == APP1 && start.startsWith("Exif\0\0") && orientation == null) {
            orientation = TiffDirectory.orientationOf(bytes);
        } else if (marker == APP2 && start.equals(ICC) && length > ICC.length() + 2) {
            profilePieces.putIfAbsent(bytes[ICC.length()] & 0xff, Arrays.copyOfRange(bytes, ICC.length() + 2, length));
        } else if (marker == APP14 && start.startsWith("Adobe") && length > ADOBE_TRANSFORM_AT) {
            adobeTransform = bytes[ADOBE_TRANSFORM_AT] & 0xff;
        }
        return false;
    }

    private void readFrame(int kind, ByteBuffer segment) throws IOException {
        if (kind > JpegMarker.PROGRESSIVE || (segment.hasRemaining() && segment.get(0) != Byte.SIZE)) {
            throw new ProblemException(
                    "picture " + Problem.quote(name)
                            + " is a 12-bit, lossless or arithmetic JPEG, which cannot be read",
                    "save it as an ordinary JPEG or a PNG");
        } else if (frame != null) {
            throw new DamagedPictureException("it has two sizes");
        }
        frame = JpegFrame.read(segment);
    }

    private BitmapHeader header(Problems problems) throws IOException {
        if (frame == null || scans == 0) {
            throw new DamagedPictureException("it has no pixels");
        }
        List<Integer> ids = frame.channels().stream().map(JpegFrame.Channel::id).toList();
        boolean isNamedRgb = ids.equals(List.of((int) 'R', (int) 'G', (int) 'B'));
        JpegColours colours = switch (ids.size()) {
            case 1 -> JpegColours.GREY;
            case 3 ->
                !isJfif && (adobeTransform < 0 ? isNamedRgb : adobeTransform == 0)
                        ? JpegColours.RGB
                        : JpegColours.YCBCR;
            case 4 -> adobeTransform > 0 ? JpegColours.YCCK : JpegColours.CMYK;
            default -> throw new DamagedPictureException("its channels are not grey, RGB or CMYK");
        };
        ByteArrayOutputStream icc = new ByteArrayOutputStream();
        profilePieces.values().forEach(icc::writeBytes);
        // ImageIO guesses what channels with other ids are, and often wrongly.
        boolean isPlain = ids.size() == 1 || (colours == JpegColours.YCBCR && ids.equals(List.of(1, 2, 3)));
        BitmapDecoder atFullSize = isPlain
                ? new ImageIoDecoder(ImageIoFormat.JPEG, frame.width(), frame.height(), ids.size(), Map.copyOf(hidden))
                : null;
        BitmapHeader header = new BitmapHeader(
                frame.width(),
                frame.height(),
                false,
                Objects.requireNonNullElse(orientation, Transform.IDENTITY),
                ColourProfile.of(icc.toByteArray(), ids.size(), name, problems),
                new ReducingJpegDecoder(frame, colours, scans > 1, atFullSize));
        if (colours == JpegColours.GREY) {
            return header.embeddableAs(Bitmap.Encoding.GREY_JPEG, pictureBytes);
        }
        return colours == JpegColours.YCBCR && !isNamedRgb
                ? header.embeddableAs(Bitmap.Encoding.RGB_JPEG, pictureBytes)
                : header;
    }
}
