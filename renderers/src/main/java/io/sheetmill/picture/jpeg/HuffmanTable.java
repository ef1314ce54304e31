package io.sheetmill.picture.jpeg;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import javax.imageio.plugins.jpeg.JPEGHuffmanTable;

/**
 * A JPEG's Huffman code, arranged for decoding. A symbol has a run of zeros in its upper half, and in its lower the size
 * of the value that follows. An entry holds all that is known from a code, so that one look-up serves.
 */
final class HuffmanTable {
    private static final int LONGEST = 16;
    static final int QUICK_BITS = 11;

    /** The entry for each run of bits that starts with a short code, else 0. */
    private final int[] quick = new int[1 << QUICK_BITS];

    /** The same as a {@linkplain #coefficientAt coefficient}, if the value too lies within those bits. */
    private final int[] coefficients = new int[1 << QUICK_BITS];

    /** For each length, the first code that is longer, and what turns a code into its place among the symbols. */
    private final int[] limits = new int[LONGEST + 1];

    private final int[] offsets = new int[LONGEST + 1];
    private final short[] symbols;

    private HuffmanTable(short[] counts, short[] symbols) throws IOException {
        this.symbols = symbols;
        for (int length = 1, code = 0, index = 0; length <= LONGEST; length++, code <<= 1) {
            int count = length <= counts.length ? counts[length - 1] : 0;
            offsets[length] = index - code;
            limits[length] = code + count;
            if (limits[length] > 1 << length) {
                throw new IOException("a Huffman table has more codes than fit");
            }
            for (; code < limits[length]; code++, index++) {
                int spare = QUICK_BITS - length;
                if (spare >= 0) {
                    Arrays.fill(quick, code << spare, (code + 1) << spare, entry(symbols[index], length));
                }
            }
        }
        for (int bits = 0; bits < quick.length; bits++) {
            coefficients[bits] = quick[bits] != 0 && bitsOf(quick[bits]) <= QUICK_BITS
                    ? coefficientAt((long) bits << -QUICK_BITS)
                    : 0;
        }
    }

    /**
     * Returns a table of the next {@link #QUICK_BITS} bits. It has 0 unless they hold the whole of a {@linkplain
     * #coefficientAt coefficient}.
     */
    int[] coefficients() {
        return coefficients;
    }

    /**
     * Returns what the code at the top of {@code bits} and its value come to: the value in the upper half, then a byte
     * for how many places it lies after the last, and a byte for how many bits both take. The end of a block is a
     * value of 0 that lies beyond any.
     */
    int coefficientAt(long bits) throws IOException {
        int entry = entryAt(bits);
        int places = sizeOf(entry) == 0 && runOf(entry) != EntropyReader.LONGEST_RUN
                ? BlockSums.COEFFICIENTS
                : runOf(entry) + 1;
        return (sizeOf(entry) == 0 ? 0 : valueAt(bits, entry)) << 16 | places << 8 | bitsOf(entry);
    }

    static HuffmanTable read(ByteBuffer segment) throws IOException {
        short[] counts = unsigned(segment, LONGEST);
        int total = 0;
        for (short count : counts) {
            total += count;
        }
        return new HuffmanTable(counts, unsigned(segment, total));
    }

    /** Returns the table that a frame of a video leaves out. */
    static HuffmanTable standard(boolean isAc, boolean isChroma) throws IOException {
        JPEGHuffmanTable ac = isChroma ? JPEGHuffmanTable.StdACChrominance : JPEGHuffmanTable.StdACLuminance;
        JPEGHuffmanTable dc = isChroma ? JPEGHuffmanTable.StdDCChrominance : JPEGHuffmanTable.StdDCLuminance;
        JPEGHuffmanTable table = isAc ? ac : dc;
        return new HuffmanTable(table.getLengths(), table.getValues());
    }

    /** Returns the entry of the code at the top of {@code bits}. */
    int entryAt(long bits) throws IOException {
        int entry = quick[(int) (bits >>> -QUICK_BITS)];
        return entry != 0 ? entry : longEntryAt(bits);
    }

    /** Returns how many bits the code and its value take. Shifting by the entry itself has that effect, and is quicker. */
    static int bitsOf(int entry) {
        return entry & 0xff;
    }

    static int sizeOf(int entry) {
        return entry >> 8 & 0xf;
    }

    static int runOf(int entry) {
        return entry >> 12 & 0xf;
    }

    /** Returns the signed value that follows the code at the top of {@code bits}, unless its size is 0. */
    static int valueAt(long bits, int entry) {
        long value = bits << (entry >> 16);
        int size = sizeOf(entry);
        return (int) (value >>> -size) + ((int) (~value >> 63) & ((-1 << size) + 1));
    }

    private int longEntryAt(long bits) throws IOException {
        for (int length = QUICK_BITS + 1; length <= LONGEST; length++) {
            int code = (int) (bits >>> -length);
            if (code < limits[length]) {
                return entry(symbols[code + offsets[length]], length);
            }
        }
        throw new IOException("a Huffman code is in no table");
    }

    private static int entry(int symbol, int length) {
        return length << 16 | symbol << 8 | (length + (symbol & 0xf));
    }

    private static short[] unsigned(ByteBuffer segment, int count) {
        short[] values = new short[count];
        for (int i = 0; i < count; i++) {
            values[i] = (short) (segment.get() & 0xff);
        }
        return values;
    }
}
