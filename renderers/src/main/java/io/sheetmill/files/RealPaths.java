package io.sheetmill.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** Decides whether two paths lead to the same file: they do if their real paths are equal. */
public final class RealPaths {
    /** As many as Linux follows. It ends a ring of links. */
    private static final int MOST_LINKS = 40;

    private RealPaths() {}

    /** Returns the absolute path with every symbolic link followed, even if the file is yet to be written. */
    public static Path of(Path path) {
        return follow(path.toAbsolutePath(), MOST_LINKS);
    }

    /**
     * Returns a text that is equal for two paths to one existing file, until that is replaced. It holds even where Linux
     * mounts a disk that ignores letter case, on which a real path keeps the case that it was asked for.
     */
    public static String keyOfExisting(Path file) {
        return of(file).toString().toLowerCase(Locale.ROOT)
                + FileVersion.of(file).map(FileVersion::key).orElse("");
    }

    private static Path follow(Path path, int linksLeft) {
        try {
            if (path.toFile().exists()) {
                return path.toRealPath();
            } else if (linksLeft > 0 && Files.isSymbolicLink(path)) {
                return follow(path.resolveSibling(Files.readSymbolicLink(path)), linksLeft - 1);
            }
        } catch (IOException unresolvable) {
            // It has just gone, or is a pipe behind /dev/stdout. Its own name in its real folder is all there is.
        }
        Path folder = path.getParent();
        return folder == null
                ? path
                : follow(folder, linksLeft).resolve(path.getFileName()).normalize();
    }
}
