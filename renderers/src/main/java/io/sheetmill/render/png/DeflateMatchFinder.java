package io.sheetmill.render.png;

import java.util.Arrays;

/**
 * Turns filtered rows into {@link DeflateToken}s, a whole pixel at a time.
 *
 * <p>Flat art is mostly runs. In a painting the channels of a pixel rise and fall together, which a Huffman code for
 * single bytes cannot see; pointing at the last pixel that was the same captures it, and costs one look-up.
 */
final class DeflateMatchFinder {
    private static final int HASH_BITS = 12;

    /** Up to here a loop compares faster than the JDK's vector code, which has to be called. */
    private static final int SHORT_MATCH_WORDS = 8;

    private static final long SCATTER = 0x9e3779b97f4a7c15L;

    private final int[] lastPixel = new int[1 << HASH_BITS];
    private long[] tokens = new long[0];
    private int count;

    /** Starts afresh, with room for {@code most} tokens. */
    void clear(int most) {
        if (tokens.length < most) {
            tokens = new long[most];
        }
        count = 0;
        Arrays.fill(lastPixel, 0);
    }

    /** Returns the array itself. */
    long[] tokens() {
        return tokens;
    }

    int count() {
        return count;
    }

    /** Adds the tokens of one row, which begins with the byte that names its filter. */
    void scanRow(byte[] data, int start, int end, int pixelBytes, boolean isPainted) {
        tokens[count++] = DeflateToken.ofByte(data[start]);
        tokens[count++] = DeflateToken.ofPixel(LittleEndianBytes.getLong(data, start + 1), pixelBytes);
        int at = start + 1 + pixelBytes;
        while (at < end) {
            if (isPainted) {
                at = addSinglePixels(data, at, end, pixelBytes);
            }
            if (at < end) {
                at += addNext(data, at, end, pixelBytes);
            }
        }
    }

    /** Adds a token for each pixel, without guessing which kind it is, and returns where a longer repeat begins. */
    private int addSinglePixels(byte[] data, int from, int end, int pixelBytes) {
        long mask = maskOf(pixelBytes);
        long[] out = tokens;
        int[] seen = lastPixel;
        int added = count;
        int at = from;
        for (; at < end; at += pixelBytes) {
            long ahead = LittleEndianBytes.getLong(data, at);
            int slot = slotOf(ahead & mask);
            int earlier = seen[slot];
            long difference = ahead ^ LittleEndianBytes.getLong(data, earlier);
            if (difference == 0) {
                break;
            }
            seen[slot] = at;
            long missed = (-(difference & mask) | (DeflateToken.FARTHEST - (at - earlier))) >> 63;
            long match = DeflateToken.ofMatch(pixelBytes, at - earlier);
            out[added++] = match ^ ((match ^ DeflateToken.ofPixel(ahead, pixelBytes)) & missed);
        }
        count = added;
        return at;
    }

    /** Adds a run, a repeat or else one pixel, and returns its length. */
    private int addNext(byte[] data, int at, int end, int pixelBytes) {
        long ahead = LittleEndianBytes.getLong(data, at);
        int earlier = at - pixelBytes;
        if (ahead != LittleEndianBytes.getLong(data, earlier)) {
            long mask = maskOf(pixelBytes);
            int slot = slotOf(ahead & mask);
            earlier = lastPixel[slot];
            lastPixel[slot] = at;
            if (((ahead ^ LittleEndianBytes.getLong(data, earlier)) & mask) != 0
                    || at - earlier > DeflateToken.FARTHEST) {
                tokens[count++] = DeflateToken.ofPixel(ahead, pixelBytes);
                return pixelBytes;
            }
        }
        return addLongMatch(data, at, at - earlier, end, pixelBytes);
    }

    /** Adds as many whole pixels as repeat those {@code distance} bytes back, and returns their length. */
    private int addLongMatch(byte[] data, int at, int distance, int end, int pixelBytes) {
        int same = sameBytes(data, at, distance, end);
        int length = pixelBytes == 3 ? same - same % 3 : same & -4;
        int longest = pixelBytes == 3 ? DeflateToken.LONGEST : DeflateToken.LONGEST & -4;
        int rest = length;
        for (; rest > longest; rest -= longest) {
            tokens[count++] = DeflateToken.ofMatch(longest, distance);
        }
        tokens[count++] = DeflateToken.ofMatch(rest, distance);
        return length;
    }

    private static int sameBytes(byte[] data, int from, int distance, int end) {
        int at = from;
        for (int words = 0; words < SHORT_MATCH_WORDS && at < end; words++, at += Long.BYTES) {
            long difference = LittleEndianBytes.getLong(data, at) ^ LittleEndianBytes.getLong(data, at - distance);
            if (difference != 0) {
                return Math.min(end, at + (Long.numberOfTrailingZeros(difference) >> 3)) - from;
            }
        }
        int further = at < end ? Arrays.mismatch(data, at, end, data, at - distance, end - distance) : -1;
        return (further < 0 ? end : at + further) - from;
    }

    private static long maskOf(int pixelBytes) {
        return (1L << (Byte.SIZE * pixelBytes)) - 1;
    }

    private static int slotOf(long bytes) {
        return (int) ((bytes * SCATTER) >>> (Long.SIZE - HASH_BITS));
    }
}
