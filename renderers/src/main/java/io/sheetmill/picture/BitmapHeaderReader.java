package io.sheetmill.picture;

import io.sheetmill.problem.Limit;
import io.sheetmill.problem.Origin;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.ProblemException;
import java.awt.Rectangle;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteOrder;

/**
 * Tells the bitmap formats apart, and reads the headers of GIF, WebP and BMP.
 *
 * <p>ImageIO's readers are not asked: they take a WebP that is cut short, and some GIFs with damaged headers, for
 * sound, and give the size of an animated WebP's first frame in place of the picture's.
 */
final class BitmapHeaderReader {
    private static final int GIF_EXTENSION = 0x21;
    private static final int GIF_FRAME = 0x2c;
    private static final int BMP_CORE_HEADER = 12;
    private static final int WEBP_BYTES_PER_PIXEL = 10;

    private BitmapHeaderReader() {}

    static BitmapHeader read(PictureSource source) {
        return source.read(in -> {
            BitmapHeader header = readAny(in, source.name());
            if (header.width() <= 0 || header.height() <= 0 || header.frame().isEmpty()) {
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

    private static BitmapHeader readAny(PictureInputStream in, String name) throws IOException {
        String start = in.readText(12);
        if (start.isEmpty()) {
            throw new DamagedPictureException("the file is empty");
        } else if (start.startsWith("\u00ff\u00d8")) {
            return JpegHeaderReader.read(in, name);
        } else if (start.startsWith("\u0089PNG")) {
            return PngHeaderReader.read(in);
        }
        in.setByteOrder(ByteOrder.LITTLE_ENDIAN);
        if (start.startsWith("GIF8")) {
            return gif(in);
        } else if (start.startsWith("RIFF") && start.endsWith("WEBP")) {
            return webp(in);
        } else if (start.startsWith("BM")) {
            return bmp(in);
        }
        throw new ProblemException(
                "picture " + Problem.quote(name) + " is in no format that can be read",
                "save it as PNG, JPEG, SVG, WebP, GIF or BMP");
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
        Rectangle frame = new Rectangle(
                in.readUnsignedShort(), in.readUnsignedShort(), in.readUnsignedShort(), in.readUnsignedShort());
        Rectangle whole = frame.union(new Rectangle(width, height));
        return BitmapHeader.of(BitmapFormat.GIF, whole.width, whole.height, 1).framing(frame);
    }

    private static BitmapHeader webp(PictureInputStream in) throws IOException {
        in.seek(4);
        if (in.readUnsignedInt() + 8 > in.length()) {
            throw new EOFException();
        }
        in.seek(12);
        switch (in.readText(4)) {
            case "VP8 " -> {
                in.seek(26);
                return webp(in.readShort() & 0x3fff, in.readShort() & 0x3fff);
            }
            case "VP8L" -> {
                in.seek(21);
                int sides = in.readInt();
                return webp((sides & 0x3fff) + 1, (sides >>> 14 & 0x3fff) + 1);
            }
            case "VP8X" -> {
                in.seek(22);
                long sides = in.readLong() >>> 16;
                return webp((int) (sides & 0xffffff) + 1, (int) (sides >>> 24) + 1);
            }
            default -> throw new DamagedPictureException("it has no pixels");
        }
    }

    private static BitmapHeader webp(int width, int height) {
        return BitmapHeader.of(BitmapFormat.WEBP, width, height, WEBP_BYTES_PER_PIXEL);
    }

    private static BitmapHeader bmp(PictureInputStream in) throws IOException {
        in.seek(14); // The height is negative when the rows are stored from the top down.
        return in.readInt() == BMP_CORE_HEADER
                ? BitmapHeader.of(BitmapFormat.BMP, in.readUnsignedShort(), in.readUnsignedShort(), 4)
                : BitmapHeader.of(BitmapFormat.BMP, in.readInt(), Math.abs(in.readInt()), 4);
    }
}
