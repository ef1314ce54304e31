package io.sheetmill.sink.staging;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Predicate;

/** Removes the temporary files of runs that were killed. */
public final class AbandonedFiles {
    static final String PREFIX = ".sheetmill-";
    static final String SUFFIX = ".tmp";

    /** A run that is alive, on this machine or another, has touched its files far more recently. */
    private static final Duration ABANDONED_AFTER = Duration.ofDays(1);

    private AbandonedFiles() {}

    /** Removes those of the run that used {@code prefix}, which is known to be dead. */
    public static void remove(Path folder, String prefix) {
        removeWhere(folder, file -> file.getName().startsWith(prefix));
    }

    static void removeOld(Path folder) {
        long limit = System.currentTimeMillis() - ABANDONED_AFTER.toMillis();
        removeWhere(folder, file -> file.lastModified() < limit);
    }

    /** One that will not go may be another user's, and is no reason to fail a job. */
    private static void removeWhere(Path folder, Predicate<File> isAbandoned) {
        File[] found = folder.toAbsolutePath()
                .toFile()
                .listFiles((parent, name) -> name.startsWith(PREFIX) && name.endsWith(SUFFIX));
        for (File temporary : found == null ? new File[0] : found) {
            if (isAbandoned.test(temporary)) {
                File[] inside = Files.isSymbolicLink(temporary.toPath()) ? null : temporary.listFiles();
                for (File file : inside == null ? new File[0] : inside) {
                    file.delete();
                }
                temporary.delete();
            }
        }
    }
}
