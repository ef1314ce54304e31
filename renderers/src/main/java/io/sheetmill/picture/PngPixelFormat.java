package io.sheetmill.picture;

import io.sheetmill.scene.Pixels;
import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** How a PNG's rows hold their pixels, and how those become premultiplied ARGB. Immutable. */
final class PngPixelFormat {
    private static final VarHandle INTS = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.BIG_ENDIAN);
    private static final int GREY = 0;
    private static final int RGB = 2;
    private static final int INDEXED = 3;
    private static final int GREY_ALPHA = 4;
    private static final int RGBA = 6;
    private static final long NONE = -1;

    private final int depth;
    private final int type;
    private final int channels;

    /** The pixel for each value, if there is one channel of up to eight bits. */
    private final int[] palette;

    /** The samples of the one transparent colour, 16 bits each. */
    private final long transparent;

    private final boolean hasAlpha;

    private PngPixelFormat(int depth, int type, ByteBuffer colours, ByteBuffer transparency) {
        this.depth = depth;
        this.type = type;
        channels = type == INDEXED ? 1 : (isGrey() ? 1 : 3) + (type >= GREY_ALPHA ? 1 : 0);
        long key = type <= RGB && transparency.limit() >= 2 * channels ? 0 : NONE;
        for (int i = 0; key != NONE && i < channels; i++) {
            key = key << Short.SIZE | transparency.getChar(2 * i);
        }
        transparent = key;
        hasAlpha = type >= GREY_ALPHA || transparency.hasRemaining();
        palette = new int[channels == 1 && depth <= Byte.SIZE ? 1 << depth : 0];
        Arrays.setAll(
                palette,
                i -> type == INDEXED
                        ? entry(i, colours, transparency)
                        : i == transparent ? 0 : 0xff000000 | i * 0xff / (palette.length - 1) * 0x10101);
    }

    /** Takes two numbers of the header, and the chunks {@code PLTE} and {@code tRNS}, which may be empty. */
    static PngPixelFormat of(int depth, int type, ByteBuffer colours, ByteBuffer transparency) throws IOException {
        boolean isKnown = Integer.bitCount(depth) == 1
                && switch (type) {
                    case GREY -> depth <= Short.SIZE;
                    case INDEXED -> depth <= Byte.SIZE && colours.hasRemaining();
                    case RGB, GREY_ALPHA, RGBA -> depth == Byte.SIZE || depth == Short.SIZE;
                    default -> false;
                };
        if (!isKnown) {
            throw new DamagedPictureException("its header names no kind of pixel that a PNG can have");
        }
        return new PngPixelFormat(depth, type, colours, transparency);
    }

    int depth() {
        return depth;
    }

    int bitsPerPixel() {
        return depth * channels;
    }

    boolean isGrey() {
        return type == GREY || type == GREY_ALPHA;
    }

    boolean hasAlpha() {
        return hasAlpha;
    }

    /** Fills {@code pixels} from the pixel {@code first} of the row at {@code start}. There must be a byte before the row. */
    void unpack(byte[] bytes, int start, int first, int[] pixels) {
        if (palette.length > 0) {
            unpackIndexed(bytes, start, first, pixels);
        } else if (depth == Byte.SIZE && type == RGB && !hasAlpha) {
            unpackRgb(bytes, start + 3 * first, pixels);
        } else if (depth == Byte.SIZE && type == RGBA) {
            unpackRgba(bytes, start + 4 * first, pixels);
        } else {
            unpackAny(bytes, start + first * (bitsPerPixel() / Byte.SIZE), pixels);
        }
    }

    private void unpackIndexed(byte[] bytes, int start, int first, int[] pixels) {
        for (int x = 0; x < pixels.length; x++) {
            int bit = (first + x) * depth;
            pixels[x] = palette[bytes[start + (bit >>> 3)] >> (Byte.SIZE - depth - (bit & 7)) & (palette.length - 1)];
        }
    }

    private static void unpackRgb(byte[] bytes, int start, int[] pixels) {
        for (int x = 0; x < pixels.length; x++) {
            pixels[x] = (int) INTS.get(bytes, start - 1 + 3 * x) | 0xff000000;
        }
    }

    private static void unpackRgba(byte[] bytes, int start, int[] pixels) {
        for (int x = 0; x < pixels.length; x++) {
            int argb = Integer.rotateRight((int) INTS.get(bytes, start + 4 * x), Byte.SIZE);
            pixels[x] = argb >>> 24 == 0xff ? argb : Pixels.premultiplied(argb);
        }
    }

    private void unpackAny(byte[] bytes, int start, int[] pixels) {
        for (int x = 0, at = start; x < pixels.length; x++) {
            long samples = 0;
            int levels = 0;
            for (int channel = 0; channel < channels; channel++) {
                int sample = depth == Byte.SIZE ? bytes[at++] & 0xff : (bytes[at++] & 0xff) << 8 | (bytes[at++] & 0xff);
                samples = samples << Short.SIZE | sample;
                levels = levels << 8 | (depth == Byte.SIZE ? sample : (sample * 0xff + 0x7fff) / 0xffff);
            }
            int alpha = type >= GREY_ALPHA ? levels & 0xff : samples == transparent ? 0 : 0xff;
            int colour = type >= GREY_ALPHA ? levels >>> 8 : levels;
            pixels[x] = Pixels.faded(0xff000000 | (isGrey() ? colour * 0x10101 : colour), alpha);
        }
    }

    /** An index past the palette is black, as in browsers. */
    private static int entry(int index, ByteBuffer colours, ByteBuffer transparency) {
        int rgb = 3 * index + 3 <= colours.limit()
                ? colours.getChar(3 * index) << 8 | (colours.get(3 * index + 2) & 0xff)
                : 0;
        return Pixels.faded(0xff000000 | rgb, index < transparency.limit() ? transparency.get(index) & 0xff : 0xff);
    }
}
