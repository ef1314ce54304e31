package io.sheetmill.png;

import java.util.Arrays;

/**
 * Finds repeats in filtered rows, a whole pixel at a time.
 *
 * <p>Flat art is mostly runs. In a painting the channels of a pixel rise and fall together, which a Huffman code for
 * single bytes cannot see; pointing at the last pixel that was the same captures it, and costs one look-up.
 */
final class MatchFinder {
    private static final int HASH_BITS = 12;
    private static final long SCATTER = 0x9e3779b97f4a7c15L;

    private final int[] lastSeen = new int[1 << HASH_BITS];

    void clear() {
        Arrays.fill(lastSeen, 0);
    }

    /** Adds the tokens of one row, which begins with the byte that names its filter. */
    void scanRow(byte[] data, int start, int end, int pixelBytes, Tokens tokens) {
        tokens.addByte(data[start]);
        tokens.addPixel(Words.getLong(data, start + 1), pixelBytes);
        int otherBits = Long.SIZE - Byte.SIZE * pixelBytes;
        int at = start + 1 + pixelBytes;
        while (at < end) {
            long ahead = Words.getLong(data, at);
            if (ahead == Words.getLong(data, at - pixelBytes)) {
                at += addLongMatch(data, at, pixelBytes, end, pixelBytes, tokens);
                continue;
            }
            int slot = (int) ((ahead << otherBits >>> otherBits) * SCATTER >>> (Long.SIZE - HASH_BITS));
            int earlier = lastSeen[slot];
            lastSeen[slot] = at;
            long difference = ahead ^ Words.getLong(data, earlier);
            if (difference << otherBits != 0 || at - earlier > Tokens.FARTHEST) {
                tokens.addPixel(ahead, pixelBytes);
                at += pixelBytes;
            } else if (difference << (2 * otherBits - Long.SIZE) != 0) {
                tokens.addMatch(pixelBytes, at - earlier);
                at += pixelBytes;
            } else {
                at += addLongMatch(data, at, at - earlier, end, pixelBytes, tokens);
            }
        }
    }

    /** Adds as many whole pixels as repeat those {@code distance} bytes back, and returns their length. */
    private static int addLongMatch(byte[] data, int at, int distance, int end, int pixelBytes, Tokens tokens) {
        int same = sameBytes(data, at, distance, end);
        int length = pixelBytes == 3 ? same - same % 3 : same & -4;
        int longest = pixelBytes == 3 ? Tokens.LONGEST : Tokens.LONGEST & -4;
        for (int rest = length; rest > 0; rest -= longest) {
            tokens.addMatch(Math.min(rest, longest), distance);
        }
        return length;
    }

    private static int sameBytes(byte[] data, int from, int distance, int end) {
        for (int at = from; at < end; at += Long.BYTES) {
            long difference = Words.getLong(data, at) ^ Words.getLong(data, at - distance);
            if (difference != 0) {
                return Math.min(end, at + (Long.numberOfTrailingZeros(difference) >> 3)) - from;
            }
        }
        return end - from;
    }
}
