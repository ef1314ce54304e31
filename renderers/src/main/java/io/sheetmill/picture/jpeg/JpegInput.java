package io.sheetmill.picture.jpeg;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;

/** Reads a JPEG file as markers, their segments, and the compressed data between them. */
final class JpegInput {
    private static final int BUFFER_BYTES = 1 << 15;

    private final InputStream in;
    private final byte[] buffer = new byte[BUFFER_BYTES];
    private int at;
    private int end;

    /** The marker at which compressed data has ended, or 0. */
    private int pendingMarker;

    JpegInput(InputStream in) {
        this.in = in;
    }

    /** Returns the next marker, past any data before it. */
    int marker() throws IOException {
        int marker = pendingMarker;
        pendingMarker = 0;
        while (marker == 0) {
            marker = next() == 0xff ? afterFill() : 0;
        }
        return marker;
    }

    /** Returns the segment that follows a marker. */
    ByteBuffer segment() throws IOException {
        byte[] bytes = new byte[Math.max(0, (next() << 8 | next()) - 2)];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) next();
        }
        return ByteBuffer.wrap(bytes);
    }

    /** Copies compressed data without the zero that follows each 0xff. Returns where it stopped: before {@code to} at a marker. */
    int readData(byte[] data, int from, int to) throws IOException {
        int filled = from;
        while (filled < to && pendingMarker == 0) {
            int plain = plainBytes(Math.min(end, at + to - filled - 1));
            System.arraycopy(buffer, at, data, filled, plain);
            at += plain;
            filled += plain;
            int value = next();
            pendingMarker = value == 0xff ? afterFill() : 0;
            if (pendingMarker == 0) {
                data[filled++] = (byte) value;
            }
        }
        return filled;
    }

    private int plainBytes(int limit) {
        int i = at;
        while (i < limit && buffer[i] != (byte) 0xff) {
            i++;
        }
        return i - at;
    }

    private int afterFill() throws IOException {
        int value = next();
        while (value == 0xff) {
            value = next();
        }
        return value;
    }

    private int next() throws IOException {
        if (at == end) {
            at = 0;
            end = in.readNBytes(buffer, 0, buffer.length);
            if (end == 0) {
                throw new EOFException();
            }
        }
        return buffer[at++] & 0xff;
    }
}
