package io.sheetmill.sink.staging;

import io.sheetmill.files.FileVersion;
import io.sheetmill.files.RealPaths;
import io.sheetmill.problem.Origin;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.scene.Fingerprint;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * The files that a run reads. It sees to it that none is replaced by an output, and that none is read in two versions.
 * Safe for many threads.
 */
public final class InputFiles {
    /** The hash of each one's version, by the fingerprint of its real path: a job may read very many. */
    private final Map<Long, Integer> versions = new HashMap<>();

    /** The folder and extension of each. */
    private final Set<Path> kinds = new HashSet<>();

    /** The fingerprints of the real paths of existing files that outputs have claimed. */
    private final Set<Long> claimed = new HashSet<>();

    /** Notes a path that is about to be read. Throws if it has changed since it was first read, or is an output's. */
    public void add(Path path) {
        FileVersion.of(path).ifPresent(version -> add(path, RealPaths.of(path), version.hashCode()));
    }

    private synchronized void add(Path path, Path real, int version) {
        long id = fingerprintOf(real);
        if (claimed.contains(id)) {
            throw replaced(path);
        } else if (versions.computeIfAbsent(id, first -> version) != version) {
            throw FileVersion.changed(path);
        }
        kinds.add(kindOf(real));
    }

    /** Tells whether {@code file} is one of them, by whatever path it was reached. */
    public synchronized boolean contains(Path file) {
        return versions.containsKey(fingerprintOf(RealPaths.of(file)));
    }

    /** Refuses an existing file to an output if the run has read it, and else to any later reader. */
    synchronized void claimForOutput(Path file, Path real) {
        if (versions.containsKey(fingerprintOf(real))) {
            throw replaced(file);
        }
        claimed.add(fingerprintOf(real));
    }

    /** Tells whether the run has read a file of the same extension in the same folder. */
    synchronized boolean hasOthersLike(Path real) {
        return kinds.contains(kindOf(real));
    }

    private static Path kindOf(Path real) {
        String name = String.valueOf(real.getFileName());
        return real.resolveSibling(name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT));
    }

    private static long fingerprintOf(Path real) {
        return new Fingerprint("path").add(real.toString()).value();
    }

    private static ProblemException replaced(Path file) {
        return new ProblemException(
                Origin.NOWHERE,
                "an output would replace " + Problem.quote(file) + ", which the job reads",
                "write to another name or folder, such as out/");
    }
}
