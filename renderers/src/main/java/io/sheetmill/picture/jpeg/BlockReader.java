package io.sheetmill.picture.jpeg;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** Reads one channel's blocks in one scan: whole, or in a progressive file, some bits of some of their coefficients. */
final class BlockReader {
    private static final int LAST = BlockSums.COEFFICIENTS - 1;

    final ChannelBlocks blocks;

    private final EntropyReader reader;
    private final HuffmanTable dc;
    private final HuffmanTable ac;
    private final Share share;
    private final long[] history;
    private int lastDc;

    /** For each block of a unit in the present row: the {@linkplain ChannelBlocks#startOf start} of its row. */
    private int[] starts = new int[0];

    private int across;

    /** How many more blocks have no new coefficient in this scan. */
    private int emptyBlocks;

    /**
     * What a scan has of each block: the coefficients from {@code first} to {@code last}, down to the bit {@code shift}.
     *
     * @param refines whether earlier scans had the bits above that one
     */
    record Share(int first, int last, boolean refines, int shift) {
        static final Share WHOLE = new Share(0, LAST, false, 0);

        /** Reads the end of a progressive scan's header. */
        static Share read(ByteBuffer segment, int channels) throws IOException {
            int first = segment.get() & 0xff;
            int last = segment.get() & 0xff;
            int bits = segment.get() & 0xff;
            if (first == 0 ? last != 0 : first > last || last > LAST || channels > 1) {
                throw new IOException("a progressive scan has an impossible band");
            }
            return new Share(first, last, bits >> 4 != 0, bits & 0xf);
        }
    }

    BlockReader(ChannelBlocks blocks, EntropyReader reader, HuffmanTable dc, HuffmanTable ac, Share share) {
        this.blocks = blocks;
        this.reader = reader;
        this.dc = dc;
        this.ac = ac;
        this.share = share;
        this.history = share.first > 0 ? blocks.history() : new long[0];
    }

    void restart() {
        lastDc = 0;
        emptyBlocks = 0;
    }

    /** Prepares for a row of units, each of which is one block if the channel {@code isAlone} in its scan. */
    void startRow(int row, boolean isAlone) {
        int down = isAlone ? 1 : blocks.channel.down();
        across = isAlone ? 1 : blocks.channel.across();
        starts = new int[across * down];
        Arrays.setAll(starts, block -> blocks.startOf(row * down + block / across));
    }

    /** Reads this channel's blocks of the unit in {@code column}, which is the {@code index}th of the scan. */
    void readUnit(int column, int index) throws IOException {
        for (int block = 0, x = 0; block != starts.length; block++, x = x + 1 == across ? 0 : x + 1) {
            read(blocks.blockAt(starts[block], column * across + x), index);
        }
    }

    private void read(int block, int index) throws IOException {
        reader.startBlock();
        if (share.first > 0 && share.refines) {
            refineBand(block, 2 * index);
        } else if (share.first > 0) {
            readBand(block, 2 * index);
        } else if (share.refines) {
            blocks.sums.add(block, 0, reader.readBits(1) << share.shift);
        } else {
            reader.read(dc);
            lastDc += reader.value();
            blocks.sums.add(block, 0, lastDc << share.shift);
            if (share.last > 0) {
                reader.readAc(ac, blocks.sums, block);
            }
        }
    }

    private void readBand(int block, int at) throws IOException {
        for (int k = share.first; k <= share.last && emptyBlocks == 0; k++) {
            k += readRun();
            addNew(block, at, k);
        }
        emptyBlocks = Math.max(0, emptyBlocks - 1);
    }

    /** A run counts only coefficients that are still zero, and each of the others that it passes has a bit to correct it. */
    private void refineBand(int block, int at) throws IOException {
        long band = -1L << share.first & -1L >>> (LAST - share.last);
        long known = history[at] & band;
        long zeros = ~known & band;
        while (emptyBlocks == 0 && (known | zeros) != 0) {
            for (int run = readRun(); run > 0; run--) {
                zeros &= zeros - 1;
            }
            long passed = emptyBlocks == 0 ? known & (Long.lowestOneBit(zeros) - 1) : 0;
            correct(block, at, passed);
            known ^= passed;
            addNew(block, at, Long.numberOfTrailingZeros(zeros));
            zeros &= zeros - 1;
        }
        correct(block, at, known);
        emptyBlocks = Math.max(0, emptyBlocks - 1);
    }

    /** Returns how many zeros come before the next value, unless the code starts a row of empty blocks. */
    private int readRun() throws IOException {
        int entry = reader.read(ac);
        int run = HuffmanTable.runOf(entry);
        if (HuffmanTable.sizeOf(entry) == 0 && run != EntropyReader.LONGEST_RUN) {
            emptyBlocks = (1 << run) + reader.readBits(run);
        }
        return run;
    }

    private void addNew(int block, int at, int k) {
        int value = reader.value();
        if (value != 0) {
            blocks.sums.add(block, k, value << share.shift);
            history[at] |= 1L << k;
            history[at + 1] |= (long) (value >>> 31) << k;
        }
    }

    private void correct(int block, int at, long coefficients) {
        for (long left = coefficients; left != 0; left &= left - 1) {
            int k = Long.numberOfTrailingZeros(left);
            int sign = 1 - 2 * (int) (history[at + 1] >>> k & 1);
            blocks.sums.add(block, k, (sign * reader.readBits(1)) << share.shift);
        }
    }
}
