package io.sheetmill.picture.webp;

import java.io.IOException;

/** Reads the bits of lossless data, the lowest of each byte first. */
final class BitReader {
    private final Chunk data;
    private int offset;
    private long buffer;
    private int buffered;

    BitReader(Chunk data) {
        this.data = data;
    }

    /** Returns the next 32 bits and leaves them unread. Those past the end are zero. */
    int peek() throws IOException {
        if (buffered < Integer.SIZE) {
            fill();
        }
        return (int) buffer;
    }

    private void fill() throws IOException {
        for (; buffered <= Long.SIZE - Byte.SIZE && offset < data.length(); buffered += Byte.SIZE) {
            buffer |= (long) data.byteAt(offset++) << buffered;
        }
    }

    /** Passes over bits that {@link #peek} has shown. */
    void skip(int count) throws IOException {
        if (count > buffered) {
            throw data.tooShort();
        }
        buffer >>>= count;
        buffered -= count;
    }

    int read(int count) throws IOException {
        int value = peek() & ((1 << count) - 1);
        skip(count);
        return value;
    }

    boolean flag() throws IOException {
        return read(1) == 1;
    }
}
