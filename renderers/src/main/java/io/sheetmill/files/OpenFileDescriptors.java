package io.sheetmill.files;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** This process's open files, as Linux lists them. Opening an entry opens its file afresh, even a deleted one. */
final class OpenFileDescriptors {
    private static final String FOLDER = "/proc/self/fd";

    private OpenFileDescriptors() {}

    /** Returns the entry of the file that was called {@code name} until it was deleted, or null if there is none. */
    static @Nullable Path find(String name) {
        String[] numbers = new File(FOLDER).list();
        if (numbers == null) {
            return null;
        }
        String ending = "/" + name + " (deleted)";
        for (int i = numbers.length - 1; i >= 0; i--) {
            Path entry = Path.of(FOLDER, numbers[i]);
            if (leadsTo(entry, ending)) {
                return Files.isReadable(entry) ? entry : null;
            }
        }
        return null;
    }

    private static boolean leadsTo(Path entry, String ending) {
        try {
            return Files.readSymbolicLink(entry).toString().endsWith(ending);
        } catch (IOException closedMeanwhile) {
            return false;
        }
    }
}
