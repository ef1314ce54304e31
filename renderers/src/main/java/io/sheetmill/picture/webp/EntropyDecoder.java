package io.sheetmill.picture.webp;

import java.io.IOException;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Decodes the pixels of lossless data, before any transform: literals, copies of earlier pixels and cached colours. */
final class EntropyDecoder implements RowDecoder {
    /** No copy reaches further back than this many pixels. */
    static final int WINDOW = 1 << 20;

    /** More than the 2,600 groups that libwebp writes at most can take. The format allows twenty times as much. */
    static final int MOST_CODE_BYTES = 32 << 20;

    private static final int LITERALS = 256;
    private static final int FIRST_CACHE_SYMBOL = LITERALS + 24;
    private static final int DISTANCE_SYMBOLS = 40;
    private static final int MOST_CACHE_BITS = 11;
    private static final int CACHE_HASH = 0x1e35a7bd;
    private static final int GROUP_MASK = 0xffff00;

    /** The 120 earlier pixels that have short distance codes, in the order of those codes. */
    private static final Neighbour[] NEIGHBOURS = IntStream.range(8, 128)
            .mapToObj(i -> new Neighbour(i % 16 - 7, i / 16))
            .sorted(Comparator.comparingInt((Neighbour n) -> n.left * n.left + n.up * n.up)
                    .thenComparingInt(n -> -n.up)
                    .thenComparingInt(n -> -n.left))
            .toArray(Neighbour[]::new);

    private record Neighbour(int left, int up) {}

    private record CodeGroup(PrefixCode green, PrefixCode red, PrefixCode blue, PrefixCode alpha, PrefixCode distance) {
        int bytes() {
            return green.bytes() + red.bytes() + blue.bytes() + alpha.bytes() + distance.bytes();
        }
    }

    private final BitReader in;
    private final int width;
    private final int pixelCount;
    private final int cacheBits;
    private final int[] cache;
    private final @Nullable BlockMap groupMap;
    private final CodeGroup[] groups;
    private final int[] window;
    private int position;
    private int copyEnd;
    private int copyDistance;

    private EntropyDecoder(BitReader in, int width, int height, boolean mayHaveGroups) throws IOException {
        this.in = in;
        this.width = width;
        pixelCount = width * height;
        boolean cached = in.flag();
        cacheBits = cached ? in.read(4) : 0;
        if (cached && (cacheBits == 0 || cacheBits > MOST_CACHE_BITS)) {
            throw new IOException("its lossless data has a colour cache of an invalid size");
        }
        cache = new int[cached ? 1 << cacheBits : 0];
        groupMap = mayHaveGroups && in.flag() ? new BlockMap(in, width, height) : null;
        groups = readGroups(in, groupMap == null ? 1 : (groupMap.largest(GROUP_MASK) >> 8) + 1, cache.length);
        window = new int[Math.min(WINDOW, pixelCount)];
    }

    static EntropyDecoder ofPicture(BitReader in, int width, int height) throws IOException {
        return new EntropyDecoder(in, width, height, true);
    }

    /** Opens a palette or a {@link BlockMap}. */
    static EntropyDecoder ofSettings(BitReader in, int width, int height) throws IOException {
        return new EntropyDecoder(in, width, height, false);
    }

    private static CodeGroup[] readGroups(BitReader in, int count, int cacheSize) throws IOException {
        CodeGroup[] groups = new CodeGroup[count];
        int bytes = 0;
        for (int i = 0; i < count; i++) {
            groups[i] = new CodeGroup(
                    PrefixCode.read(in, FIRST_CACHE_SYMBOL + cacheSize),
                    PrefixCode.read(in, LITERALS),
                    PrefixCode.read(in, LITERALS),
                    PrefixCode.read(in, LITERALS),
                    PrefixCode.read(in, DISTANCE_SYMBOLS));
            bytes += groups[i].bytes();
            if (bytes > MOST_CODE_BYTES) {
                throw new IOException("its lossless data has too many prefix codes");
            }
        }
        return groups;
    }

    @Override
    public void next(int[] row) throws IOException {
        int y = position / width;
        for (int x = 0; x < width; x++) {
            int pixel = position < copyEnd
                    ? copiedPixel()
                    : readPixel(groups[groupMap == null ? 0 : (groupMap.at(x, y) & GROUP_MASK) >> 8]);
            row[x] = pixel;
            window[position++ & (WINDOW - 1)] = pixel;
            if (cacheBits > 0) {
                cache[(pixel * CACHE_HASH) >>> (Integer.SIZE - cacheBits)] = pixel;
            }
        }
    }

    private int copiedPixel() {
        return window[(position - copyDistance) & (WINDOW - 1)];
    }

    private int readPixel(CodeGroup codes) throws IOException {
        int symbol = codes.green.next(in);
        if (symbol < LITERALS) {
            return symbol << 8 | codes.red.next(in) << 16 | codes.blue.next(in) | codes.alpha.next(in) << 24;
        } else if (symbol >= FIRST_CACHE_SYMBOL) {
            return cache[symbol - FIRST_CACHE_SYMBOL];
        }
        copyEnd = position + readNumber(symbol - LITERALS);
        copyDistance = distanceOf(readNumber(codes.distance.next(in)));
        if (copyDistance > position || copyEnd > pixelCount) {
            throw new IOException("its lossless data copies pixels that lie outside the picture");
        }
        return copiedPixel();
    }

    private int readNumber(int prefix) throws IOException {
        if (prefix < 4) {
            return prefix + 1;
        }
        int extraBits = prefix / 2 - 1;
        return ((2 + prefix % 2) << extraBits) + in.read(extraBits) + 1;
    }

    private int distanceOf(int code) {
        if (code > NEIGHBOURS.length) {
            return code - NEIGHBOURS.length;
        }
        Neighbour neighbour = NEIGHBOURS[code - 1];
        return Math.max(1, neighbour.up * width + neighbour.left);
    }
}
