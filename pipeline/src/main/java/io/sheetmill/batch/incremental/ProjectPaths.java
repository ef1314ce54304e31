package io.sheetmill.batch.incremental;

import io.sheetmill.scene.Fingerprint;
import java.io.File;
import java.nio.file.Path;

/** Names files relative to the job file's folder, so that a project can be moved, or run from anywhere. */
final class ProjectPaths {
    private final Path home;
    private final Path absoluteHome;

    ProjectPaths(Path home) {
        this.home = home;
        this.absoluteHome = home.toAbsolutePath();
    }

    /** Returns a number that stands for a name, at a fraction of its size. */
    static long idOf(String name) {
        return new Fingerprint("name").add(name).value();
    }

    /** Nothing is normalised, since {@code link/..} is not where it seems to be. */
    String nameOf(Path file) {
        Path whole = file.toAbsolutePath();
        int depth = absoluteHome.getNameCount();
        if (whole.equals(absoluteHome)) {
            return ".";
        }
        Path name = whole.startsWith(absoluteHome) ? whole.subpath(depth, whole.getNameCount()) : whole;
        return name.toString().replace(File.separatorChar, '/');
    }

    Path fileOf(String name) {
        return home.resolve(name);
    }
}
