package io.sheetmill.picture;

import io.sheetmill.picture.webp.WebpFile;
import io.sheetmill.problem.Limit;
import io.sheetmill.problem.Origin;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.problem.Problems;
import io.sheetmill.scene.PixelRect;
import io.sheetmill.scene.Transform;
import java.io.IOException;
import java.nio.ByteOrder;
import java.util.Map;

/**
 * Tells the bitmap formats apart, and reads the headers of GIF, WebP and BMP.
 *
 * <p>ImageIO's readers are not asked: they take some GIFs with damaged headers for sound.
 */
final class BitmapHeaderReader {
    private static final int GIF_EXTENSION = 0x21;
    private static final int GIF_FRAME = 0x2c;
    private static final int BMP_CORE_HEADER = 12;

    private BitmapHeaderReader() {}

    static BitmapHeader read(PictureSource source, Problems problems) {
        return source.read(in -> {
            BitmapHeader header = readAny(in, source.name(), problems);
            if (header.width() <= 0 || header.height() <= 0) {
                throw new DamagedPictureException("it has no pixels");
            }
            Limit.PICTURE_PIXELS.check(
                    (long) header.width() * header.height(),
                    Origin.NOWHERE,
                    "scale down " + Problem.quote(source.name()) + ", which is " + header.width() + " by "
                            + header.height());
            return header;
        });
    }

    private static BitmapHeader readAny(PictureInputStream in, String name, Problems problems) throws IOException {
        String start = in.readText(12);
        if (start.isEmpty()) {
            throw new DamagedPictureException("the file is empty");
        } else if (start.startsWith("\u00ff\u00d8")) {
            return JpegHeaderReader.read(in, name, problems);
        } else if (start.startsWith("\u0089PNG")) {
            return PngHeaderReader.read(in, name, problems);
        } else if (start.matches("(?s)(II[*+]\0|MM\0[*+]).*")) {
            return TiffHeaderReader.read(in, name, problems);
        }
        in.setByteOrder(ByteOrder.LITTLE_ENDIAN);
        if (start.startsWith("GIF8")) {
            return gif(in);
        } else if (start.startsWith("RIFF") && start.endsWith("WEBP")) {
            return webp(in, name, problems);
        } else if (start.startsWith("BM")) {
            return bmp(in);
        }
        throw new ProblemException(
                "picture " + Problem.quote(name) + " is in no format that can be read",
                "save it as PNG, JPEG, SVG, WebP, TIFF, GIF or BMP");
    }

    private static BitmapHeader gif(PictureInputStream in) throws IOException {
        in.seek(6);
        int width = in.readUnsignedShort();
        int height = in.readUnsignedShort();
        int flags = in.readUnsignedByte();
        int paletteBytes = (flags & 0x80) == 0 ? 0 : 3 * (2 << (flags & 7));
        in.skipBytes(2 + paletteBytes);
        int block = in.readUnsignedByte();
        for (; block == GIF_EXTENSION; block = in.readUnsignedByte()) {
            int length = 1; // the extension's label
            while (length > 0) {
                in.skipBytes(length);
                length = in.readUnsignedByte();
            }
        }
        if (block != GIF_FRAME) {
            throw new DamagedPictureException("it has no pixels");
        }
        int left = in.readUnsignedShort();
        int top = in.readUnsignedShort();
        PixelRect frame = new PixelRect(left, top, left + in.readUnsignedShort(), top + in.readUnsignedShort());
        if (frame.isEmpty()) {
            throw new DamagedPictureException("it has no pixels");
        }
        BitmapDecoder decoder =
                new ImageIoDecoder(ImageIoFormat.GIF, frame, 1, Map.of(), TiffExtraChannels.NONE, ColourProfile.SRGB);
        return plain(Math.max(width, frame.right()), Math.max(height, frame.bottom()), decoder);
    }

    private static BitmapHeader webp(PictureInputStream in, String name, Problems problems) throws IOException {
        in.seek(0);
        WebpFile file = WebpFile.read(in.readBytes(in.length()));
        return new BitmapHeader(
                file.width(),
                file.height(),
                true,
                TiffDirectory.orientationOf(file.exif()),
                ColourProfile.of(file.profile(), 3, name, problems),
                new WebpDecoder(in.length() + file.bytesNeeded()));
    }

    private static BitmapHeader plain(int width, int height, BitmapDecoder decoder) {
        return new BitmapHeader(width, height, true, Transform.IDENTITY, ColourProfile.SRGB, decoder);
    }

    private static BitmapHeader bmp(PictureInputStream in) throws IOException {
        in.seek(14); // The height is negative when the rows are stored from the top down.
        boolean isOld = in.readInt() == BMP_CORE_HEADER;
        int width = isOld ? in.readUnsignedShort() : in.readInt();
        int height = isOld ? in.readUnsignedShort() : Math.abs(in.readInt());
        return plain(width, height, new ImageIoDecoder(ImageIoFormat.BMP, width, height, Integer.BYTES, Map.of()));
    }
}
