package io.sheetmill.render.png;

import java.util.Arrays;

/** Writes how a deflate block's Huffman codes are made up (RFC 1951, section 3.2.7). */
final class DeflateBlockHeader {
    static final int MOST_BYTES = 600;

    private static final int NOT_LAST_AND_DYNAMIC = 0b100;
    private static final int[] ORDER = {16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15};
    private static final int REPEAT = 16;
    private static final int FEW_ZEROS = 17;
    private static final int MANY_ZEROS = 18;
    private static final int[] EXTRA_BITS = {2, 3, 7};

    private final HuffmanCode code = new HuffmanCode(ORDER.length, 7);
    private final int[] counts = new int[ORDER.length];
    private final int[] symbols = new int[320];
    private final int[] extras = new int[320];
    private int size;

    void write(HuffmanCode literals, HuffmanCode distances, BitWriter out) {
        int literalCount = literals.extent(257);
        int distanceCount = distances.extent(1);
        size = 0;
        Arrays.fill(counts, 0);
        addLengths(literals.lengths, literalCount);
        addLengths(distances.lengths, distanceCount);
        code.build(counts);
        int listed = ORDER.length;
        while (listed > 4 && code.lengths[ORDER[listed - 1]] == 0) {
            listed--;
        }
        out.write(NOT_LAST_AND_DYNAMIC | (literalCount - 257) << 3 | (distanceCount - 1) << 8 | (listed - 4) << 13, 17);
        for (int i = 0; i < listed; i++) {
            out.write(code.lengths[ORDER[i]], 3);
        }

        for (int i = 0; i < size; i++) {
            int symbol = symbols[i];
            int length = code.lengths[symbol];
            int extraBits = symbol < REPEAT ? 0 : EXTRA_BITS[symbol - REPEAT];
            out.write(code.bits[symbol] | extras[i] << length, length + extraBits);
        }
    }

    private void addLengths(int[] lengths, int count) {
        int at = 0;
        while (at < count) {
            int length = lengths[at];
            int end = Math.min(count, at + (length == 0 ? 138 : 6));
            int run = 1;
            while (at + run < end && lengths[at + run] == length) {
                run++;
            }
            if (run >= 3 && length == 0) {
                add(run >= 11 ? MANY_ZEROS : FEW_ZEROS, run >= 11 ? run - 11 : run - 3);
            } else if (run >= 3 && at > 0 && lengths[at - 1] == length) {
                add(REPEAT, run - 3);
            } else {
                add(length, 0);
                run = 1;
            }
            at += run;
        }
    }

    private void add(int symbol, int extra) {
        counts[symbol]++;
        symbols[size] = symbol;
        extras[size++] = extra;
    }
}
