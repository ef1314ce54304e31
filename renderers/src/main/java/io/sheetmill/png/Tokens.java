package io.sheetmill.png;

import java.util.Arrays;

/**
 * What a band is to be written as, with the counts that its Huffman codes are made from.
 *
 * <p>A token is {@link #BYTE}, {@link #PIXEL} or a match: its length, its distance's symbol and that symbol's extra
 * bits, packed in an int. Literal bytes are not stored, as they are still in the filtered rows.
 */
final class Tokens {
    static final int BYTE = 0;
    static final int PIXEL = 1;
    static final int LONGEST = 258;
    static final int FARTHEST = 32_768;
    static final int DISTANCE_SYMBOLS = 30;

    private static final int LENGTH_SHIFT = 21;
    private static final int SYMBOL_SHIFT = 16;

    final int[] byteCounts = new int[256];
    final int[] lengthCounts = new int[LONGEST + 1];
    final int[] distanceCounts = new int[DISTANCE_SYMBOLS];
    private int[] tokens = new int[0];
    private int count;

    static int lengthOf(int match) {
        return match >>> LENGTH_SHIFT;
    }

    static int distanceSymbolOf(int match) {
        return match >>> SYMBOL_SHIFT & 0x1f;
    }

    static int distanceExtraOf(int match) {
        return match & 0xffff;
    }

    /** Starts afresh, with room for {@code most} tokens. */
    void clear(int most) {
        if (tokens.length < most) {
            tokens = new int[most];
        }
        count = 0;
        Arrays.fill(byteCounts, 0);
        Arrays.fill(lengthCounts, 0);
        Arrays.fill(distanceCounts, 0);
    }

    void addByte(byte value) {
        byteCounts[value & 0xff]++;
        tokens[count++] = BYTE;
    }

    /** Adds the pixel in the low end of {@code bytes}. */
    void addPixel(long bytes, int pixelBytes) {
        byteCounts[(int) bytes & 0xff]++;
        byteCounts[(int) bytes >>> 8 & 0xff]++;
        byteCounts[(int) bytes >>> 16 & 0xff]++;
        byteCounts[(int) bytes >>> 24] += pixelBytes - 3;
        tokens[count++] = PIXEL;
    }

    void addMatch(int length, int distance) {
        int offset = distance - 1;
        int extraBits = 30 - Integer.numberOfLeadingZeros(offset | 2);
        int symbol = 2 * extraBits + (offset >>> extraBits);
        lengthCounts[length]++;
        distanceCounts[symbol]++;
        tokens[count++] = length << LENGTH_SHIFT | symbol << SYMBOL_SHIFT | (offset & ((1 << extraBits) - 1));
    }

    int count() {
        return count;
    }

    /** Returns the array itself. */
    int[] array() {
        return tokens;
    }
}
