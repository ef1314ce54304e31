package io.sheetmill.batch.incremental;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;

/**
 * The size, time and checksum of an output, which show whether it has been touched since it was written.
 *
 * @param modified in microseconds since 1970
 */
record OutputVersion(long size, long modified, long checksum) {

    static OutputVersion of(Path file) throws IOException {
        BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
        return new OutputVersion(attributes.size(), modified(attributes), checksum(file));
    }

    /**
     * Returns the version that {@code file} has now, if its content is still this one's. A file whose time has changed
     * is read, so that a copy or a restored cache counts as the original.
     */
    Optional<OutputVersion> confirmedBy(Path file) {
        try {
            BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
            boolean same = now.isRegularFile()
                    && now.size() == size
                    && (modified(now) == modified || checksum(file) == checksum);
            return same ? Optional.of(new OutputVersion(size, modified(now), checksum)) : Optional.empty();
        } catch (IOException missingOrUnreadable) {
            // Either way it is made again, and what is wrong with its place comes out then.
            return Optional.empty();
        }
    }

    private static long modified(BasicFileAttributes attributes) {
        return attributes.lastModifiedTime().to(TimeUnit.MICROSECONDS);
    }

    private static long checksum(Path file) throws IOException {
        try (CheckedInputStream in = new CheckedInputStream(Files.newInputStream(file), new CRC32C())) {
            in.transferTo(OutputStream.nullOutputStream());
            return in.getChecksum().getValue();
        }
    }
}
