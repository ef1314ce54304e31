package io.sheetmill.sink.staging;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.FileChannel;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/**
 * Writes a file through a large buffer outside the heap, which it borrows until it is closed. Against a buffered stream
 * that saves a copy of every byte and most calls to the system: about a quarter of the time that writing a PNG takes.
 */
final class DirectFileStream extends OutputStream {
    private static final int BUFFER_BYTES = 256 << 10;
    private static final Queue<ByteBuffer> SPARE_BUFFERS = new ConcurrentLinkedQueue<>();

    private final FileChannel file;
    private final ByteBuffer buffer =
            Objects.requireNonNullElseGet(SPARE_BUFFERS.poll(), () -> ByteBuffer.allocateDirect(BUFFER_BYTES));

    DirectFileStream(FileChannel file) {
        this.file = file;
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value});
    }

    @Override
    public void write(byte[] bytes, int from, int count) throws IOException {
        for (int done = 0; done < count; ) {
            // Once the file is closed, the buffer may be another's.
            if (!file.isOpen()) {
                throw new ClosedChannelException();
            } else if (!buffer.hasRemaining()) {
                empty();
            }
            int part = Math.min(count - done, buffer.remaining());
            buffer.put(bytes, from + done, part);
            done += part;
        }
    }

    @Override
    public void close() throws IOException {
        if (file.isOpen()) {
            try (file) {
                empty();
            }
            SPARE_BUFFERS.add(buffer);
        }
    }

    private void empty() throws IOException {
        for (buffer.flip(); buffer.hasRemaining(); ) {
            file.write(buffer);
        }
        buffer.clear();
    }
}
