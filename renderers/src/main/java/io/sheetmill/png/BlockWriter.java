package io.sheetmill.png;

import java.util.Arrays;

/** Writes tokens as one deflate block with Huffman codes of its own, ending on a byte so that any block can follow. */
final class BlockWriter {
    /** One less than deflate allows, so that the four bytes of a pixel go out in one write. */
    private static final int LONGEST_CODE = BitWriter.MOST_BITS / 4;

    private static final int END_OF_BLOCK = 256;
    private static final int SYMBOLS = 286;
    private static final int SHORTEST_MATCH = 3;

    private final int[] counts = new int[SYMBOLS];
    private final HuffmanCode literals = new HuffmanCode(SYMBOLS, LONGEST_CODE);
    private final HuffmanCode distances = new HuffmanCode(Tokens.DISTANCE_SYMBOLS, LONGEST_CODE);
    private final int[] matchBits = new int[Tokens.LONGEST + 1];
    private final int[] matchBitCounts = new int[Tokens.LONGEST + 1];
    private final BlockHeader header = new BlockHeader();
    private final BitWriter out = new BitWriter();

    /** Returns the block, which is good until the next call. */
    BitWriter write(Tokens tokens, byte[] data, int length, int pixelBytes) {
        countSymbols(tokens);
        literals.build(counts);
        distances.build(tokens.distanceCounts);
        prepareMatches(tokens);
        out.clear(2 * length + BlockHeader.MOST_BYTES);
        header.write(literals, distances, out);
        writeTokens(tokens.array(), tokens.count(), data, pixelBytes);
        writeSymbol(END_OF_BLOCK);
        writeEmptyStoredBlock();
        return out;
    }

    private void countSymbols(Tokens tokens) {
        System.arraycopy(tokens.byteCounts, 0, counts, 0, END_OF_BLOCK);
        Arrays.fill(counts, END_OF_BLOCK, SYMBOLS, 0);
        counts[END_OF_BLOCK] = 1;
        for (int length = SHORTEST_MATCH; length <= Tokens.LONGEST; length++) {
            counts[symbolOf(length)] += tokens.lengthCounts[length];
        }
    }

    /** Joins the code of each length that occurs with its extra bits. */
    private void prepareMatches(Tokens tokens) {
        for (int length = SHORTEST_MATCH; length <= Tokens.LONGEST; length++) {
            if (tokens.lengthCounts[length] > 0) {
                int symbol = symbolOf(length);
                int extraBits = extraBitsOf(length);
                int extra = (length - SHORTEST_MATCH) & ((1 << extraBits) - 1);
                matchBits[length] = literals.bits[symbol] | extra << literals.lengths[symbol];
                matchBitCounts[length] = literals.lengths[symbol] + extraBits;
            }
        }
    }

    private static int extraBitsOf(int length) {
        return length == Tokens.LONGEST ? 0 : 29 - Integer.numberOfLeadingZeros((length - SHORTEST_MATCH) | 4);
    }

    private static int symbolOf(int length) {
        int extraBits = extraBitsOf(length);
        return length == Tokens.LONGEST
                ? SYMBOLS - 1
                : END_OF_BLOCK + 1 + 4 * extraBits + ((length - SHORTEST_MATCH) >>> extraBits);
    }

    private void writeTokens(int[] tokens, int count, byte[] data, int pixelBytes) {
        int at = 0;
        for (int i = 0; i < count; i++) {
            int token = tokens[i];
            if (token > Tokens.PIXEL) {
                writeMatch(token);
                at += Tokens.lengthOf(token);
            } else if (token == Tokens.PIXEL) {
                writePixel(data, at, pixelBytes);
                at += pixelBytes;
            } else {
                writeSymbol(data[at++] & 0xff);
            }
        }
    }

    private void writeMatch(int match) {
        int length = Tokens.lengthOf(match);
        int symbol = Tokens.distanceSymbolOf(match);
        int symbolBits = distances.lengths[symbol];
        long distance = distances.bits[symbol] | Tokens.distanceExtraOf(match) << symbolBits;
        int extraBits = (symbol >> 1) - 1; // no match is nearer than a pixel, so the symbol is at least two
        out.write(
                matchBits[length] | distance << matchBitCounts[length],
                matchBitCounts[length] + symbolBits + extraBits);
    }

    private void writePixel(byte[] data, int at, int pixelBytes) {
        int[] codes = literals.bits;
        int[] lengths = literals.lengths;
        int red = data[at] & 0xff;
        int green = data[at + 1] & 0xff;
        int blue = data[at + 2] & 0xff;
        int count = lengths[red] + lengths[green];
        long bits = codes[red] | codes[green] << lengths[red] | (long) codes[blue] << count;
        count += lengths[blue];
        if (pixelBytes == 4) {
            int alpha = data[at + 3] & 0xff;
            bits |= (long) codes[alpha] << count;
            count += lengths[alpha];
        }
        out.write(bits, count);
    }

    private void writeSymbol(int symbol) {
        out.write(literals.bits[symbol], literals.lengths[symbol]);
    }

    /** Writes the only kind of block that ends on a byte: its type, a length of zero and that length's complement. */
    private void writeEmptyStoredBlock() {
        out.write(0, 3);
        out.padToByte();
        out.write(0xffff0000L, 32);
    }
}
