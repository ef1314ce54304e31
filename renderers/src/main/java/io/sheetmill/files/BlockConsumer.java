package io.sheetmill.files;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** Takes bytes a block at a time. */
public interface BlockConsumer {
    void take(byte[] bytes, int from, int count) throws IOException;

    /** Returns a stream that gathers blocks of {@code size} bytes for {@code consumer}. Closing it only flushes it. */
    static OutputStream buffered(int size, BlockConsumer consumer) {
        OutputStream direct = new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                write(new byte[] {(byte) value});
            }

            @Override
            public void write(byte[] bytes, int from, int count) throws IOException {
                consumer.take(bytes, from, count);
            }
        };
        return new BufferedOutputStream(direct, size);
    }
}
