package io.sheetmill.picture.jpeg;

import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Reads the Huffman codes and the bits of a scan. There is always a block's worth at hand, so nothing within a block checks. */
final class EntropyReader {
    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);
    private static final int BUFFER_BYTES = 1 << 14;

    /** More than the longest block, and the word that is read beyond it. */
    private static final int BLOCK_BYTES = 320;

    /** The run that stands for sixteen zeros, if no value follows. Any other then ends the block. */
    static final int LONGEST_RUN = 15;

    private final JpegInput input;
    private final byte[] data = new byte[BUFFER_BYTES + 2 * BLOCK_BYTES];

    private int at;
    private int end;
    private boolean isAtMarker;

    /** The next bits, from the top. The first {@link #count} are from before {@link #at}. */
    private long bits;

    private int count;

    /** The value that followed the last code. */
    private int value;

    EntropyReader(JpegInput input) {
        this.input = input;
    }

    /** Starts on the data after a marker. */
    void restart() {
        at = 0;
        end = 0;
        isAtMarker = false;
        bits = 0;
        count = 0;
    }

    void startBlock() throws IOException {
        if (end - at < BLOCK_BYTES) {
            readMore();
        }
    }

    /** Throws if more has been read than there was before the marker. */
    void checkWithinData() throws IOException {
        if (at * Byte.SIZE - count > end * Byte.SIZE) {
            throw new IOException("compressed data ends too soon");
        }
    }

    /** Reads a code and its {@link #value}, and returns its {@linkplain HuffmanTable entry}. */
    int read(HuffmanTable table) throws IOException {
        refill();
        int entry = table.entryAt(bits);
        value = HuffmanTable.sizeOf(entry) == 0 ? 0 : HuffmanTable.valueAt(bits, entry);
        bits <<= entry;
        count -= HuffmanTable.bitsOf(entry);
        return entry;
    }

    int value() {
        return value;
    }

    int readBits(int size) {
        refill();
        int read = (int) (bits >>> 1 >>> (63 - size));
        bits <<= size;
        count -= size;
        return read;
    }

    /** Reads the rest of a sequential block. Most of a JPEG's time is spent here, so the state is held in local variables. */
    void readAc(HuffmanTable table, BlockSums sums, int block) throws IOException {
        int[] quick = table.coefficients();

        long word = bits;
        int held = count;
        int k = 0;

        while (k < BlockSums.COEFFICIENTS - 1) {
            word |= (long) LONGS.get(data, at) >>> held;
            at += (63 - held) >> 3;
            held |= 56;
            int first = quick[(int) (word >>> -HuffmanTable.QUICK_BITS)];
            if (first == 0) {
                first = table.coefficientAt(word);
            }
            word <<= first;
            held -= first & 0xff;
            k += first >> 8 & 0xff;
            sums.add(block, k, first >> 16);
            if (k >= BlockSums.COEFFICIENTS - 1) {
                break;
            }
            // Enough bits are left for a second coefficient, if it is a short one.
            // A long one has 0 in the table, so nothing is added and the next round reads it.
            int second = quick[(int) (word >>> -HuffmanTable.QUICK_BITS)];
            word <<= second;
            held -= second & 0xff;
            k += second >> 8 & 0xff;
            sums.add(block, k, second >> 16);
        }
        bits = word;
        count = held;
    }

    /** Tops the bits up to at least 56 with whole bytes. */
    private void refill() {
        bits |= (long) LONGS.get(data, at) >>> count;
        at += (63 - count) >> 3;
        count |= 56;
    }

    private void readMore() throws IOException {
        if (isAtMarker) {
            checkWithinData();
            return;
        }
        System.arraycopy(data, at, data, 0, end - at);
        end = input.readData(data, end - at, BUFFER_BYTES);
        at = 0;
        isAtMarker = end < BUFFER_BYTES;
        Arrays.fill(data, end, end + Long.BYTES, (byte) 0);
    }
}
