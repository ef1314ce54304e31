package io.sheetmill.files;

import static java.util.Objects.requireNonNullElse;

import io.sheetmill.problem.Origin;
import io.sheetmill.problem.ProblemException;
import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.lang.ref.Cleaner;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A temporary file that grows at its end and can be read anywhere. Safe for many threads, and unlike a channel it
 * survives the interruption of one of them.
 *
 * <p>It goes when it is closed or collected. Where the system allows, it has no name from the start, so that not even a
 * process that is killed leaves it behind.
 */
public final class ScratchFile implements Closeable {
    private static final int BUFFER_BYTES = 1 << 16;

    /** A mapping holds its disk space until it is collected, which is not worth it for less. */
    private static final int MOST_UNMAPPED_BYTES = 1 << 18;

    /** Where Linux lists this process's open files. Opening an entry opens its file afresh, even a deleted one. */
    private static final String DESCRIPTORS = "/proc/self/fd";

    private static final Cleaner CLEANER = Cleaner.create();

    private final RandomAccessFile file;
    private final Cleaner.Cleanable removal;
    private final String name;
    private long length;
    private @Nullable Path path;
    private Cleaner.@Nullable Cleanable copyRemoval;

    public ScratchFile() throws IOException {
        File made = create().toFile();
        try {
            this.file = new RandomAccessFile(made, "rw");
        } catch (IOException failure) {
            Files.deleteIfExists(made.toPath());
            throw failure;
        }
        this.name = made.getName();
        this.removal = CLEANER.register(this, new Removal(file, made.delete() ? null : made));
    }

    /** Makes a file that starts with {@code bytes}. */
    public static ScratchFile of(byte[] bytes) throws IOException {
        ScratchFile scratch = new ScratchFile();
        scratch.append(bytes, 0, bytes.length);
        return scratch;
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

    /** Reads exactly {@code count} bytes from {@code position}. */
    public synchronized byte[] read(long position, int count) throws IOException {
        byte[] bytes = new byte[count];
        file.seek(position);
        file.readFully(bytes);
        return bytes;
    }

    /** Closes the file, and returns its content, which is on the heap only if it is small. */
    public synchronized ByteBuffer closeAndMap() throws IOException {
        try {
            return length <= MOST_UNMAPPED_BYTES
                    ? ByteBuffer.wrap(read(0, (int) length))
                    : file.getChannel().map(FileChannel.MapMode.READ_ONLY, 0, length);
        } finally {
            close();
        }
    }

    /**
     * Returns a path that opens this file although it has no name, or null if the system has none: only Linux does. The
     * caller must keep this file open and reachable while the path is in use, since it may then lead to another.
     */
    public synchronized @Nullable Path alias() {
        String[] numbers = requireNonNullElse(new File(DESCRIPTORS).list(), new String[0]);
        for (int i = numbers.length - 1; i >= 0; i--) {
            Path entry = Path.of(DESCRIPTORS, numbers[i]);
            if (leadsHere(entry)) {
                return Files.isReadable(entry) ? entry : null;
            }
        }
        return null;
    }

    private boolean leadsHere(Path entry) {
        try {
            return Files.readSymbolicLink(entry).toString().endsWith("/" + name + " (deleted)");
        } catch (IOException closedMeanwhile) {
            return false;
        }
    }

    /**
     * Returns a path for a library that takes nothing else, once all is written: the {@linkplain #alias alias}, or else
     * that of a copy, which goes with this file or when the program ends.
     */
    public synchronized Path path() throws IOException {
        if (path == null) {
            Path alias = alias();
            path = alias != null ? alias : namedCopy();
        }
        return path;
    }

    synchronized Path namedCopy() throws IOException {
        Path copy = create();
        copy.toFile().deleteOnExit();
        OutputStream out = Files.newOutputStream(copy);
        copyRemoval = CLEANER.register(this, new Removal(out, copy.toFile()));
        try (out) {
            input().transferTo(out);
        }
        return copy;
    }

    private static Path create() throws IOException {
        return Files.createTempFile("sheetmill-", ".tmp");
    }

    public synchronized long length() {
        return length;
    }

    /** Returns a buffered stream that appends. Closing it only flushes it. */
    public OutputStream output() {
        return BlockConsumer.buffered(BUFFER_BYTES, this::append);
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
    public synchronized void close() {
        removal.clean();
        if (copyRemoval != null) {
            copyRemoval.clean();
        }
    }

    /** Closes the file, and deletes it if it still has a {@code name}, as on Windows. */
    private record Removal(Closeable file, @Nullable File name) implements Runnable {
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
