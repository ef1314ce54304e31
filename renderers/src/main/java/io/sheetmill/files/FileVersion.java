package io.sheetmill.files;

import io.sheetmill.problem.Origin;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.ProblemException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Optional;

/**
 * What tells one saved state of a file from the next, without reading it.
 *
 * @param key what the system knows the file by, which differs once another has been renamed into its place
 */
public record FileVersion(long size, FileTime modified, String key) {
    /** Returns the version that {@code file} has now, or nothing if it is no regular file. */
    public static Optional<FileVersion> of(Path file) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            return attributes.isRegularFile() ? Optional.of(of(attributes)) : Optional.empty();
        } catch (IOException missing) {
            // Whoever reads the file finds the same, and says why.
            return Optional.empty();
        }
    }

    public static FileVersion of(BasicFileAttributes attributes) {
        return new FileVersion(attributes.size(), attributes.lastModifiedTime(), String.valueOf(attributes.fileKey()));
    }

    /** Throws a {@link ProblemException} unless {@code file} still has this version. Call it after reading. */
    public void checkUnchanged(Path file) {
        if (!of(file).equals(Optional.of(this))) {
            throw changed(file);
        }
    }

    public static ProblemException changed(Path file) {
        return new ProblemException(
                Origin.NOWHERE, Problem.quote(file) + " changed while the job was using it", "run the job again");
    }
}
