package io.sheetmill.render.png;

/** Packs bits into bytes, lowest first, as deflate does. */
final class BitWriter {
    /** The most bits in one write: a word, less the seven that may be waiting and one to keep shifts in range. */
    static final int MOST_BITS = 56;

    /** How many of the low bits of a packed write say how many of the others count. */
    static final int COUNT_BITS = Long.SIZE - MOST_BITS;

    private byte[] bytes = new byte[0];
    private int length;
    private long waiting;
    private int waitingCount;

    /** Starts afresh, with room for {@code most} bytes. */
    void clear(int most) {
        if (bytes.length < most + LittleEndianBytes.SLACK) {
            bytes = new byte[most + LittleEndianBytes.SLACK];
        }
        length = 0;
        waiting = 0;
        waitingCount = 0;
    }

    /** Stores a whole word every time, which is cheaper than a branch that cannot be foreseen. */
    void write(long bits, int count) {
        long all = waiting | bits << waitingCount;
        int total = waitingCount + count;
        LittleEndianBytes.putLong(bytes, length, all);
        length += total >>> 3;
        waiting = all >>> (total & ~7);
        waitingCount = total & 7;
    }

    /** Makes many packed writes, with the state in registers. */
    void writeAll(long[] packed, int count) {
        byte[] out = bytes;
        int at = length;
        long all = waiting;
        int total = waitingCount;
        for (int i = 0; i < count; i++) {
            all |= packed[i] >>> COUNT_BITS << total;
            total += (byte) packed[i];
            LittleEndianBytes.putLong(out, at, all);
            at += total >>> 3;
            all >>>= total & ~7;
            total &= 7;
        }
        length = at;
        waiting = all;
        waitingCount = total;
    }

    void padToByte() {
        write(0, -waitingCount & 7);
    }

    /** Returns the array itself. */
    byte[] bytes() {
        return bytes;
    }

    int length() {
        return length;
    }
}
