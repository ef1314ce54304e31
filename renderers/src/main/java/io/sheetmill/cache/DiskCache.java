package io.sheetmill.cache;

import io.sheetmill.problem.Origin;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.problem.Problems;
import io.sheetmill.scene.Fingerprint;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/**
 * Keeps prepared pictures from one run to the next, a file for each key, and removes the least recently used when they take too much
 * room. Safe for many threads and processes. Any of its files may be deleted or damaged at any time, and is then made again.
 */
public final class DiskCache {
    /** Keeps nothing. */
    public static final DiskCache NONE = new DiskCache(Path.of(""), 0, 0, problem -> {});

    /** No entry may take more of the room than one part in so many. */
    private static final int LEAST_ENTRIES = 32;

    private static final Pattern OWN_NAME = Pattern.compile("[0-9a-f]{16}(-[0-9a-f]+)?");

    private final Path folder;
    private final long version;
    private final long mostBytes;
    private final Problems problems;
    private volatile boolean hasFailed;

    /** How much the files take, as far as this process knows; negative until it has looked. */
    private long bytes = -1;

    /** Takes the {@code version} of whatever makes the bytes. If the folder cannot be written, {@code problems} gets one note. */
    public DiskCache(Path folder, long version, long mostBytes, Problems problems) {
        this.folder = folder;
        this.version = version;
        this.mostBytes = mostBytes;
        this.problems = problems;
    }

    /** Tells whether an entry of this size would be kept. */
    public boolean takes(long size) {
        return size < mostBytes / LEAST_ENTRIES && !hasFailed;
    }

    /** Returns what was kept under {@code key}, if it is there and whole. */
    public Optional<ByteBuffer> read(long key) {
        File file = folder.resolve(nameOf(key)).toFile();
        if (mostBytes == 0 || file.length() < Long.BYTES || file.length() > mostBytes / LEAST_ENTRIES + Long.BYTES) {
            return Optional.empty();
        }
        try (InputStream in = new FileInputStream(file)) {
            ByteBuffer whole = ByteBuffer.wrap(in.readAllBytes());
            file.setLastModified(System.currentTimeMillis());
            return Optional.of(whole)
                    .filter(all -> all.limit() >= Long.BYTES && all.getLong() == checksum(key, all.slice()))
                    .map(ByteBuffer::slice);
        } catch (IOException removedMeanwhile) {
            return Optional.empty();
        }
    }

    /** Keeps {@code content}, which must be of a size that this {@linkplain #takes takes}. */
    public void write(long key, byte[] content) {
        Path draft = folder.resolve(
                nameOf(key) + "-" + Long.toHexString(ThreadLocalRandom.current().nextLong()));
        try {
            makeRoom(content.length);
            try (OutputStream out = new FileOutputStream(draft.toFile())) {
                out.write(ByteBuffer.allocate(Long.BYTES)
                        .putLong(checksum(key, ByteBuffer.wrap(content)))
                        .array());
                out.write(content);
            }
            Files.move(draft, folder.resolve(nameOf(key)), StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException failure) {
            draft.toFile().delete();
            giveUp(failure);
        }
    }

    private synchronized void makeRoom(long size) throws IOException {
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
            Files.writeString(folder.resolve(".gitignore"), "*\n");
            bytes = 0;
        }
        if (bytes < 0 || bytes + size > mostBytes) {
            removeOldest(bytes < 0 ? mostBytes - size : mostBytes / 4 * 3);
        }
        bytes += size + Long.BYTES;
    }

    private void removeOldest(long bytesToKeep) {
        record Entry(File file, long used, long size) {}
        List<Entry> newestFirst = Stream.of(
                        Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0]))
                .filter(file -> OWN_NAME.matcher(file.getName()).matches())
                .map(file -> new Entry(file, file.lastModified(), file.length()))
                .sorted(Comparator.comparingLong(Entry::used).reversed())
                .toList();
        bytes = 0;
        for (Entry entry : newestFirst) {
            if (bytes + entry.size <= bytesToKeep || !entry.file.delete()) {
                bytes += entry.size;
            }
        }
    }

    private synchronized void giveUp(IOException failure) {
        if (!hasFailed) {
            hasFailed = true;
            Problem cause = ProblemException.ofFile(Origin.NOWHERE, "keep prepared pictures in", folder, failure)
                    .problem();
            problems.report(Problem.note(
                    Origin.NOWHERE, cause.message(), "the output is the same, but the next run is no quicker"));
        }
    }

    private String nameOf(long key) {
        return HexFormat.of().toHexDigits(Fingerprint.mix(version, key));
    }

    private static long checksum(long key, ByteBuffer content) {
        CRC32 sum = new CRC32();
        sum.update(content);
        return Fingerprint.mix(key, sum.getValue());
    }
}
