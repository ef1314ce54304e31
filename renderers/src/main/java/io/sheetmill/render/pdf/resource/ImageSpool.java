package io.sheetmill.render.pdf.resource;

import io.sheetmill.files.BlockConsumer;
import io.sheetmill.files.ScratchFile;
import io.sheetmill.render.pdf.syntax.PdfFile;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A temporary file in which encoded pictures wait for their pages to be written. Safe for many threads, any of which
 * may be interrupted. It is made when first needed.
 */
public final class ImageSpool implements Closeable {
    private static final int CHUNK_BYTES = 1 << 16;

    private record Chunk(long position, int length) {}

    private @Nullable ScratchFile file;

    Entry newEntry() {
        return new Entry();
    }

    /** Returns an entry that holds {@code bytes}, which lie in an array. */
    Entry add(ByteBuffer bytes) throws IOException {
        Entry entry = new Entry();
        entry.append(bytes.array(), bytes.arrayOffset(), bytes.limit());
        return entry;
    }

    public synchronized long length() {
        return file == null ? 0 : file.length();
    }

    @Override
    public synchronized void close() {
        if (file != null) {
            file.close();
        }
    }

    private synchronized ScratchFile file() throws IOException {
        if (file == null) {
            file = new ScratchFile();
        }
        return file;
    }

    /** Bytes that one thread writes, in chunks between those of other threads, and that any may then read. */
    final class Entry implements PdfFile.Data {
        private final List<Chunk> chunks = new ArrayList<>(1);
        private long length;

        /** Returns the stream that fills this entry, which is complete once that is closed. */
        OutputStream output() {
            return BlockConsumer.buffered(CHUNK_BYTES, this::append);
        }

        private void append(byte[] bytes, int from, int count) throws IOException {
            chunks.add(new Chunk(file().append(bytes, from, count), count));
            length += count;
        }

        @Override
        public long length() {
            return length;
        }

        @Override
        public void copyTo(OutputStream out) throws IOException {
            for (Chunk chunk : chunks) {
                out.write(file().read(chunk.position, chunk.length));
            }
        }
    }
}
