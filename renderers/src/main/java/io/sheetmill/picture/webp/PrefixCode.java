package io.sheetmill.picture.webp;

import java.io.IOException;
import java.util.Arrays;

/** A canonical Huffman code of lossless data. */
final class PrefixCode {
    private static final int LONGEST = 15;
    private static final int MOST_TABLE_BITS = 8;
    private static final int FIRST_REPEAT_SYMBOL = 16;
    private static final int[] LENGTH_ORDER = {17, 18, 0, 1, 2, 3, 4, 5, 16, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15};

    private final int[] countOfLength = new int[LONGEST + 1];

    /** In the order of their codes. */
    private final char[] symbols;

    /** By the next few bits: a symbol times 16 plus the length of its code, or 0 where the code is longer. */
    private final char[] table;

    private PrefixCode(int[] lengths) throws IOException {
        for (int length : lengths) {
            countOfLength[length]++;
        }
        symbols = new char[lengths.length - countOfLength[0]];
        int[] nextIndex = new int[LONGEST + 2];
        int[] nextCode = new int[LONGEST + 2];
        int tableBits = 0;
        for (int length = 1; length <= LONGEST; length++) {
            nextIndex[length + 1] = nextIndex[length] + countOfLength[length];
            nextCode[length + 1] = 2 * (nextCode[length] + countOfLength[length]);
            tableBits = countOfLength[length] == 0 ? tableBits : Math.min(length, MOST_TABLE_BITS);
        }
        if (symbols.length != 1 && nextCode[LONGEST + 1] != 2 << LONGEST) {
            throw invalid();
        }
        table = new char[1 << tableBits];
        for (int symbol = 0; symbol < lengths.length; symbol++) {
            int length = lengths[symbol];
            if (length > 0) {
                symbols[nextIndex[length]++] = (char) symbol;
                int bits = Integer.reverse(nextCode[length]++) >>> (Integer.SIZE - length);
                for (; length <= tableBits && bits < table.length; bits += 1 << length) {
                    table[bits] = (char) (symbol << 4 | length);
                }
            }
        }
    }

    static PrefixCode read(BitReader in, int alphabetSize) throws IOException {
        int[] lengths = new int[alphabetSize];
        if (in.flag()) {
            readOneOrTwoSymbols(in, lengths);
        } else {
            readLengths(in, lengths);
        }
        return new PrefixCode(lengths);
    }

    private static void readOneOrTwoSymbols(BitReader in, int[] lengths) throws IOException {
        boolean two = in.flag();
        int first = in.read(in.flag() ? 8 : 1);
        int second = two ? in.read(8) : first;
        if (Math.max(first, second) >= lengths.length) {
            throw invalid();
        }
        lengths[first] = 1;
        lengths[second] = 1;
    }

    private static void readLengths(BitReader in, int[] lengths) throws IOException {
        int[] lengthsOfLengths = new int[LENGTH_ORDER.length];
        for (int i = 0, count = 4 + in.read(4); i < count; i++) {
            lengthsOfLengths[LENGTH_ORDER[i]] = in.read(3);
        }
        PrefixCode lengthCode = new PrefixCode(lengthsOfLengths);
        int unread = in.flag() ? 2 + in.read(2 + 2 * in.read(3)) : lengths.length;
        if (unread > lengths.length) {
            throw invalid();
        }
        int lastUsed = 8;
        for (int at = 0; at < lengths.length && unread > 0; unread--) {
            int symbol = lengthCode.next(in);
            if (symbol < FIRST_REPEAT_SYMBOL) {
                lengths[at++] = symbol;
                lastUsed = symbol == 0 ? lastUsed : symbol;
            } else {
                int run = switch (symbol - FIRST_REPEAT_SYMBOL) {
                    case 0 -> 3 + in.read(2);
                    case 1 -> 3 + in.read(3);
                    default -> 11 + in.read(7);
                };
                if (at + run > lengths.length) {
                    throw invalid();
                }
                Arrays.fill(lengths, at, at + run, symbol == FIRST_REPEAT_SYMBOL ? lastUsed : 0);
                at += run;
            }
        }
    }

    private static IOException invalid() {
        return new IOException("its lossless data has an invalid prefix code");
    }

    /** Returns roughly how much of the heap this code holds. */
    int bytes() {
        return 150 + Character.BYTES * (symbols.length + table.length);
    }

    int next(BitReader in) throws IOException {
        if (symbols.length == 1) {
            return symbols[0]; // a lone symbol takes no bits
        }
        int bits = in.peek();
        int entry = table[bits & (table.length - 1)];
        if (entry == 0) {
            entry = longEntry(bits);
        }
        in.skip(entry & 0xf);
        return entry >> 4;
    }

    private int longEntry(int bits) {
        int shorterCodes = 0;
        int rank = bits & 1;
        int length = 1;
        for (; rank >= countOfLength[length]; length++) {
            shorterCodes += countOfLength[length];
            rank = 2 * (rank - countOfLength[length]) + (bits >> length & 1);
        }
        return symbols[shorterCodes + rank] << 4 | length;
    }
}
