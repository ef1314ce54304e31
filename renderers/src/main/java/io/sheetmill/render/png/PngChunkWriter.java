package io.sheetmill.render.png;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.zip.CRC32;

/** Writes the chunks of a PNG file: the header, the compressed pixels that it is given, and the end. */
record PngChunkWriter(int width, int height, double dpi, OutputStream out) {
    private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1a, '\n'};
    private static final byte[] SRGB = chunk("sRGB", new byte[] {0}); // perceptual intent
    private static final byte[] END = chunk("IEND", new byte[0]);
    private static final double METRES_PER_INCH = 0.0254;
    private static final byte BIT_DEPTH = 8;
    private static final byte PER_METRE = 1;

    /** Makes a chunk of the first {@code length} bytes of {@code data}, which continue the zlib stream. */
    static byte[] dataChunk(byte[] data, int length) {
        return chunk("IDAT", data, length);
    }

    void begin(PngColourType channels) throws IOException {
        ByteBuffer header = ByteBuffer.allocate(13).putInt(width).putInt(height);
        header.put(BIT_DEPTH).put((byte) channels.colourType);
        int pixelsPerMetre = (int) Math.max(1, Math.rint(dpi / METRES_PER_INCH));
        ByteBuffer density = ByteBuffer.allocate(9);
        density.putInt(pixelsPerMetre).putInt(pixelsPerMetre).put(PER_METRE);
        out.write(SIGNATURE);
        out.write(chunk("IHDR", header.array()));
        out.write(SRGB);
        out.write(chunk("pHYs", density.array()));
    }

    void append(byte[] chunk) throws IOException {
        out.write(chunk);
    }

    /** Appends a part of the zlib stream as a chunk of its own. */
    void appendData(byte[] data, int from, int count) throws IOException {
        append(dataChunk(Arrays.copyOfRange(data, from, from + count), count));
    }

    void end() throws IOException {
        out.write(END);
    }

    private static byte[] chunk(String type, byte[] data) {
        return chunk(type, data, data.length);
    }

    private static byte[] chunk(String type, byte[] data, int length) {
        ByteBuffer chunk = ByteBuffer.allocate(length + 12).putInt(length);
        chunk.put(type.getBytes(StandardCharsets.US_ASCII)).put(data, 0, length);
        CRC32 sum = new CRC32();
        sum.update(chunk.array(), 4, length + 4);
        return chunk.putInt((int) sum.getValue()).array();
    }
}
