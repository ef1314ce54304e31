package io.sheetmill.render.pdf.syntax;

import java.util.Arrays;
import java.util.zip.Deflater;

/** Compresses for the filter {@code FlateDecode}. */
public final class FlateCompression {
    private FlateCompression() {}

    public static byte[] compress(byte[] plain, int level) {
        Deflater deflater = new Deflater(level);
        try {
            deflater.setInput(plain);
            deflater.finish();
            byte[] packed = new byte[plain.length / 2 + 64];
            int size = 0;
            while (!deflater.finished()) {
                if (size == packed.length) {
                    packed = Arrays.copyOf(packed, 2 * size);
                }
                size += deflater.deflate(packed, size, packed.length - size);
            }
            return Arrays.copyOf(packed, size);
        } finally {
            deflater.end();
        }
    }
}
