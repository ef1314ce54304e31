package io.sheetmill.sink.staging;

import io.sheetmill.problem.Origin;
import io.sheetmill.problem.ProblemException;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;

/** Writes a file at once and whole, without the claims and the history of an {@link OutputWriter}. */
public final class AtomicFile {
    private AtomicFile() {}

    /** Replaces a file in one step. A device, a pipe or a link is written through instead. */
    public static void write(Path file, FileContent content) {
        if (isSpecial(file)) {
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
                content.writeTo(out);
            } catch (IOException e) {
                throw ProblemException.ofFile(Origin.NOWHERE, "write", file, e);
            }
            return;
        }
        try (TemporaryFiles temporaries = new TemporaryFiles(RunHistory.NONE)) {
            temporaries.move(temporaries.write(file, content), file);
        }
    }

    /** Makes the folder that {@code file} is to lie in, unless it is there. */
    public static void createFolderOf(Path file) throws IOException {
        Path folder = file.getParent();
        // Before Java 19, createDirectories refuses a link to a folder.
        if (folder != null && !Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
    }

    public static boolean isSpecial(Path file) {
        return Files.exists(file, LinkOption.NOFOLLOW_LINKS) && !Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS);
    }
}
