package io.sheetmill.picture.webp;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.sheetmill.scene.Pixels;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.function.IntBinaryOperator;

/** The sample files, the pictures that libwebp made them from, and the parts from which to build other files. */
final class WebpSamples {
    static final int WIDTH = 45;
    static final int HEIGHT = 37;
    static final int ANIMATED = 2;

    private WebpSamples() {}

    static int smooth(int x, int y) {
        return rgb(5 * x, 6 * y, 255 - 2 * x - 3 * y);
    }

    static int busy(int x, int y) {
        if (y > 24) {
            int n = noise(x % 19, y % 11);
            return rgb(n, 3 * n, 255 - n);
        }
        return x < 22 ? smooth(x, y) : rgb(x * y, x * y / 2 + x, 4 * y);
    }

    static IntBinaryOperator ofColours(int count) {
        return (x, y) -> {
            int index = noise(x, y) % count;
            return rgb(index, 37 * index, 255 - index);
        };
    }

    static int alpha(int x, int y) {
        return (x * x + 3 * y * y) / 8 % 256;
    }

    static IntBinaryOperator withAlpha(IntBinaryOperator picture) {
        return (x, y) -> Pixels.faded(picture.applyAsInt(x, y), alpha(x, y));
    }

    private static int noise(int x, int y) {
        return (7 * x * x + 13 * y * y + x * y) % 251;
    }

    private static int rgb(int red, int green, int blue) {
        return 0xff000000 | (red % 256) << 16 | (green % 256) << 8 | blue % 256;
    }

    static int[] pixels(IntBinaryOperator picture) {
        int[] pixels = new int[WIDTH * HEIGHT];
        Arrays.setAll(pixels, i -> picture.applyAsInt(i % WIDTH, i / WIDTH));
        return pixels;
    }

    static int[] decode(byte[] file) throws IOException {
        WebpFile webp = WebpFile.read(file);
        IntBuffer pixels = IntBuffer.allocate(webp.width() * webp.height());
        webp.decode(pixels::put);
        return Arrays.copyOf(pixels.array(), pixels.position());
    }

    static byte[] file(String name) throws IOException {
        try (InputStream in = WebpSamples.class.getResourceAsStream(name + ".webp")) {
            return in.readAllBytes();
        }
    }

    /** Returns the chunks of a sample, without its RIFF header and its VP8X chunk. */
    static byte[] chunksOf(String name) throws IOException {
        byte[] file = file(name);
        return Arrays.copyOfRange(file, file[15] == 'X' ? 30 : 12, file.length);
    }

    static byte[] riff(byte[]... chunks) {
        return chunk("RIFF", "WEBP".getBytes(ISO_8859_1), join(chunks));
    }

    static byte[] canvas(int flags, int width, int height) {
        return chunk("VP8X", number(flags, 4), number(width - 1, 3), number(height - 1, 3));
    }

    static byte[] animationFrame(int left, int top, String sample) throws IOException {
        byte[] place = join(number(left / 2, 3), number(top / 2, 3), number(WIDTH - 1, 3), number(HEIGHT - 1, 3));
        return chunk("ANMF", place, new byte[4], chunksOf(sample));
    }

    static byte[] chunk(String name, byte[]... parts) {
        byte[] data = join(parts);
        return join(name.getBytes(ISO_8859_1), number(data.length, 4), data, new byte[data.length % 2]);
    }

    static byte[] number(int value, int length) {
        byte[] bytes = new byte[length];
        for (int i = 0; i < length; i++) {
            bytes[i] = (byte) (value >> (8 * i));
        }
        return bytes;
    }

    private static byte[] join(byte[]... parts) {
        ByteArrayOutputStream joined = new ByteArrayOutputStream();
        Arrays.stream(parts).forEach(joined::writeBytes);
        return joined.toByteArray();
    }
}
