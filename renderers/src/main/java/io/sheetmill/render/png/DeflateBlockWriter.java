package io.sheetmill.render.png;

import java.util.Arrays;

/** Writes tokens as one deflate block with Huffman codes of its own, ending on a byte so that any block can follow. */
final class DeflateBlockWriter {
    /** One less than deflate allows, so that the four bytes of a pixel go out in one write. */
    private static final int LONGEST_CODE = BitWriter.MOST_BITS / 4;

    private static final int END_OF_BLOCK = 256;
    private static final int LITERAL_SYMBOLS = 286;
    private static final int COUNT_BITS = BitWriter.COUNT_BITS;
    private static final int COUNT_MASK = (1 << COUNT_BITS) - 1;

    /** How often each of the tokens' symbols occurs. */
    private final int[] counts = new int[DeflateToken.SYMBOLS];

    /** What is written for each of them: the bits, and below those, how many they are. */
    private final int[] codes = new int[DeflateToken.SYMBOLS];

    private final HuffmanCode literals = new HuffmanCode(LITERAL_SYMBOLS, LONGEST_CODE);
    private final HuffmanCode distances = new HuffmanCode(DeflateToken.DISTANCE_SYMBOLS, LONGEST_CODE);
    private final DeflateBlockHeader header = new DeflateBlockHeader();
    private final BitWriter out = new BitWriter();

    /** Returns the block, which is good until the next call. The tokens are used up. */
    BitWriter write(long[] tokens, int count, PngColourType channels) {
        boolean hasAlpha = channels == PngColourType.RGBA;
        Arrays.fill(counts, 0);
        countSymbols(tokens, count, hasAlpha);
        literals.build(literalCounts(channels.bytes));
        distances.build(Arrays.copyOfRange(
                counts, DeflateToken.DISTANCES, DeflateToken.DISTANCES + DeflateToken.DISTANCE_SYMBOLS));
        copyCodes(literals, DeflateToken.NOTHING, 0);
        copyCodes(distances, DeflateToken.DISTANCE_SYMBOLS, DeflateToken.DISTANCES);
        makeLengthCodes(channels.bytes);
        out.clear(count * (BitWriter.MOST_BITS / Byte.SIZE) + DeflateBlockHeader.MOST_BYTES);
        header.write(literals, distances, out);
        translate(tokens, count, hasAlpha);
        out.writeAll(tokens, count);
        out.write(literals.bits[END_OF_BLOCK], literals.lengths[END_OF_BLOCK]);
        writeEmptyStoredBlock();
        return out;
    }

    private void countSymbols(long[] tokens, int count, boolean hasAlpha) {
        for (int i = 0; i < count; i++) {
            long token = tokens[i];
            counts[DeflateToken.symbol(token, 0)]++;
            counts[DeflateToken.symbol(token, 1)]++;
            counts[DeflateToken.symbol(token, 2)]++;
            if (hasAlpha) {
                counts[DeflateToken.symbol(token, 3)]++;
            }
        }
    }

    /** Returns the counts in deflate's first alphabet: bytes, the end of the block, and ranges of lengths. */
    private int[] literalCounts(int pixelBytes) {
        int[] literalCounts = new int[LITERAL_SYMBOLS];
        System.arraycopy(counts, 0, literalCounts, 0, END_OF_BLOCK);
        literalCounts[END_OF_BLOCK] = 1;
        for (int length = pixelBytes; length <= DeflateToken.LONGEST; length += pixelBytes) {
            literalCounts[symbolOf(length)] += counts[DeflateToken.LENGTHS + length];
        }
        return literalCounts;
    }

    private void copyCodes(HuffmanCode code, int symbols, int to) {
        for (int symbol = 0; symbol < symbols; symbol++) {
            codes[to + symbol] = code.bits[symbol] << COUNT_BITS | code.lengths[symbol];
        }
    }

    private void makeLengthCodes(int pixelBytes) {
        for (int length = pixelBytes; length <= DeflateToken.LONGEST; length += pixelBytes) {
            int symbol = symbolOf(length);
            int extraCount = extraCountOf(length);
            int extra = (length - DeflateToken.SHORTEST) & ((1 << extraCount) - 1);
            int bits = literals.bits[symbol] | extra << literals.lengths[symbol];
            codes[DeflateToken.LENGTHS + length] = bits << COUNT_BITS | (literals.lengths[symbol] + extraCount);
        }
    }

    private static int extraCountOf(int length) {
        return length == DeflateToken.LONGEST
                ? 0
                : 29 - Integer.numberOfLeadingZeros((length - DeflateToken.SHORTEST) | 4);
    }

    private static int symbolOf(int length) {
        int extraCount = extraCountOf(length);
        return length == DeflateToken.LONGEST
                ? LITERAL_SYMBOLS - 1
                : END_OF_BLOCK + 1 + 4 * extraCount + ((length - DeflateToken.SHORTEST) >>> extraCount);
    }

    /** Replaces each token by its bits, from the last backwards. A shift heeds only the count of a code. */
    private void translate(long[] tokens, int count, boolean hasAlpha) {
        for (int i = 0; i < count; i++) {
            long token = tokens[i];
            int first = codes[DeflateToken.symbol(token, 0)];
            int second = codes[DeflateToken.symbol(token, 1)];
            int third = codes[DeflateToken.symbol(token, 2)];
            int fourth = hasAlpha ? codes[DeflateToken.symbol(token, 3)] : 0;
            long bits = DeflateToken.extraBits(token) | fourth >>> COUNT_BITS; // a token has one or the other
            bits = bits << third | third >>> COUNT_BITS;
            bits = bits << second | second >>> COUNT_BITS;
            bits = bits << first | first >>> COUNT_BITS;
            tokens[i] = bits << COUNT_BITS
                    | ((first + second + third + fourth + DeflateToken.extraCount(token)) & COUNT_MASK);
        }
    }

    /** Writes the only kind of block that ends on a byte: its type, a length of zero and that length's complement. */
    private void writeEmptyStoredBlock() {
        out.write(0, 3);
        out.padToByte();
        out.write(0xffff0000L, 32);
    }
}
