package io.sheetmill.scratch;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.File;
import java.nio.file.Files;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import io.sheetmill.problem.Origin;
import java.io.OutputStream;
import java.nio.file.Path;
import io.sheetmill.problem.ProblemException;

import java.io.RandomAccessFile;
import java.lang.ref.Cleaner;

/**
 * A temporary file that grows at its end and can be read anywhere. Safe for many threads, and unlike a channel it
 * survives the interruption of one of them.
 *
 * <p>It goes when it is closed or collected. Where the system allows, it has no name from the start, so that not even a
 * process that is killed leaves it behind.
 */
public final class ScratchFile implements Closeable {
    private static final int BUFFER_BYTES = 1 << 16;
    private static final Cleaner CLEANER = Cleaner.create();

    private final RandomAccessFile file;
    private final Cleaner.Cleanable removal;
    private long length;

    public ScratchFile() throws IOException {
        File name = Files.createTempFile("sheetmill-", ".tmp").toFile();
        this.file = new RandomAccessFile(name, "rw");
        this.removal = CLEANER.register(this, new Removal(file, name.delete() ? null : name));
    }

    /** Words a failure of a scratch file, which is the disk's fault and not the input's. */
    public static ProblemException explain(IOException failure) {
        Path folder = Path.of(System.getProperty("java.io.tmpdir"));
        return ProblemException.ofFile(Origin.NOWHERE, "write a temporary file in", folder, failure);
    }

    /** Adds bytes at the end, and returns where they start. */
    public synchronized long append(byte[] bytes, int from, int count) throws IOException {
        long start = length;
        file.seek(start);
        file.write(bytes, from, count);
        length += count;
        return start;
    }

    /** Reads as {@link InputStream#read(byte[], int, int)} does, from {@code position}. */
    public synchronized int read(long position, byte[] into, int from, int count) throws IOException {
        file.seek(position);
        return file.read(into, from, count);
    }

    public synchronized long length() {
        return length;
    }

    /** Returns a buffered stream that appends. Closing it only flushes it. */
    public OutputStream output() {
        return new BufferedOutputStream(
                new OutputStream() {
                    @Override
                    public void write(int value) throws IOException {
                        write(new byte[] {(byte) value});
                    }

                    @Override
                    public void write(byte[] bytes, int from, int count) throws IOException {
                        append(bytes, from, count);
                    }
                },
                BUFFER_BYTES);
    }

    /** Returns a buffered stream from the start, which need not be closed. */
    public InputStream input() {
        return new BufferedInputStream(
                new InputStream() {
                    private long position;

                    @Override
                    public int read() throws IOException {
                        byte[] one = new byte[1];
                        return read(one) < 0 ? -1 : one[0] & 0xff;
                    }

                    @Override
                    public int read(byte[] into, int from, int count) throws IOException {
                        int got = ScratchFile.this.read(position, into, from, count);
                        position += Math.max(0, got);
                        return got;
                    }
                },
                BUFFER_BYTES);
    }

    @Override
    public void close() {
        removal.clean();
    }

    /** Closes the file, and deletes it if it still has a {@code name}, as on Windows. */
    private record Removal(RandomAccessFile file, @Nullable File name) implements Runnable {
        @Override
        public void run() {
            try {
                file.close();
                if (name != null) {
                    Files.deleteIfExists(name.toPath());
                }
            } catch (IOException failure) {
                throw explain(failure);
            }
        }
    }
}
