package io.sheetmill.pdf;

import io.sheetmill.problem.Origin;
import io.sheetmill.problem.ProblemException;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * A temporary file in which encoded pictures wait for their pages to be written. Safe for many threads. It is made when
 * first needed, and the system deletes it when it is closed, collected or its process ends.
 */
final class Spool implements Closeable {
    private static final int CHUNK_BYTES = 1 << 18;

    private record Chunk(long position, int length) {}

    private final AtomicLong end = new AtomicLong();
    private @Nullable FileChannel channel;

    /** Explains a failure to write an entry. */
    static ProblemException explain(IOException failure) {
        Path folder = Path.of(System.getProperty("java.io.tmpdir"));
        return ProblemException.ofFile(Origin.NOWHERE, "write a temporary file in", folder, failure);
    }

    Entry newEntry() {
        return new Entry();
    }

    @Override
    public synchronized void close() throws IOException {
        if (channel != null) {
            channel.close();
        }
    }

    private synchronized FileChannel channel() throws IOException {
        if (channel == null) {
            channel = FileChannel.open(
                    Files.createTempFile("sheetmill", ".pictures"),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
        }
        return channel;
    }

    /** Bytes that one thread writes, in chunks between those of other threads, and that any may then read. */
    final class Entry implements PdfFile.Data {
        private final List<Chunk> chunks = new ArrayList<>(1);
        private long length;

        /** Returns the stream that fills this entry, which is complete once that is closed. */
        OutputStream output() {
            OutputStream direct = new OutputStream() {
                @Override
                public void write(int value) throws IOException {
                    append(ByteBuffer.wrap(new byte[] {(byte) value}));
                }

                @Override
                public void write(byte[] bytes, int from, int count) throws IOException {
                    append(ByteBuffer.wrap(bytes, from, count).slice());
                }
            };
            return new BufferedOutputStream(direct, CHUNK_BYTES);
        }

        private void append(ByteBuffer bytes) throws IOException {
            Chunk chunk = new Chunk(end.getAndAdd(bytes.remaining()), bytes.remaining());
            while (bytes.hasRemaining()) {
                channel().write(bytes, chunk.position + bytes.position());
            }
            chunks.add(chunk);
            length += chunk.length;
        }

        @Override
        public long length() {
            return length;
        }

        @Override
        public void copyTo(OutputStream out) throws IOException {
            for (Chunk chunk : chunks) {
                ByteBuffer bytes = ByteBuffer.allocate(chunk.length);
                while (bytes.hasRemaining()) {
                    if (channel().read(bytes, chunk.position + bytes.position()) < 0) {
                        throw new EOFException("the temporary file of pictures was cut short");
                    }
                }
                out.write(bytes.array());
            }
        }
    }
}
