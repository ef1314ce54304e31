package io.sheetmill.picture;

import io.sheetmill.scene.Transform;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.InflaterInputStream;

/**
 * Reads a PNG's size and profile, and verifies the checksums of its chunks. Neither ImageIO nor an output that embeds
 * the file does that, so damage would pass unnoticed.
 */
final class PngHeaderReader {
    private static final int SIGNATURE_BYTES = 8;
    private static final int LARGEST_PROFILE = 4 << 20;
    private static final int GREY = 0;
    private static final int INDEXED = 3;

    private PngHeaderReader() {}

    static BitmapHeader read(PictureInputStream in) throws IOException {
        in.seek(SIGNATURE_BYTES + 4);
        if (!in.readText(4).equals("IHDR")) {
            throw new DamagedPictureException("it has no header");
        }
        int width = in.readInt();
        int height = in.readInt();
        int depth = in.readUnsignedByte();
        int colourType = in.readUnsignedByte();
        int bytesPerPixel = colourType == INDEXED ? 1 : depth == 16 ? 8 : 4;
        ColourProfile profile = ColourProfile.SRGB;
        Map<Long, Byte> patches = Map.of();
        in.seek(SIGNATURE_BYTES);
        for (String type = ""; !type.equals("IEND"); ) {
            long length = in.readUnsignedInt();
            long start = in.getStreamPosition();
            type = in.readText(4);
            if (type.equals("iCCP") && length <= LARGEST_PROFILE) {
                profile = profileOf(in.readBytes(length));
            } else if (type.equals("tRNS") && colourType == GREY && depth > 0 && depth < 8) {
                // The JDK widens such greys to eight bits before it compares them with the transparent one.
                patches = Map.of(start + 5, (byte) (in.readUnsignedShort() * 0xff / ((1 << depth) - 1)));
            }
            in.seek(start);
            CRC32 sum = new CRC32();
            in.transfer(4 + length, sum::update);
            // Chunks in lower case are only remarks, and may be wrong.
            if (in.readUnsignedInt() != sum.getValue() && Character.isUpperCase(type.charAt(0))) {
                throw new DamagedPictureException("a checksum is wrong");
            }
        }
        return BitmapHeader.of(BitmapFormat.PNG, width, height, bytesPerPixel)
                .with(Transform.IDENTITY, profile, patches);
    }

    private static ColourProfile profileOf(byte[] chunk) throws IOException {
        int start = new String(chunk, StandardCharsets.ISO_8859_1).indexOf(0) + 2; // past the name and the method
        try (InputStream packed = new InflaterInputStream(new ByteArrayInputStream(chunk, start, chunk.length))) {
            return ColourProfile.of(packed.readNBytes(LARGEST_PROFILE));
        }
    }
}
