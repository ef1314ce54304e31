package io.sheetmill.batch.incremental;

import io.sheetmill.files.RealPaths;
import io.sheetmill.problem.Origin;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.Problems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Removes files that a job no longer makes, provided that they are as it wrote them and nothing else wants them. */
final class OutputPruner {
    private final ProjectPaths paths;
    private final List<StateFile> stillWanted;
    private final Problems problems;
    private final Consumer<Path> removed;
    private @Nullable Set<Long> wanted;

    /** Spares the files that {@code stillWanted} list, under whatever name: another letter case, or through a link. */
    OutputPruner(ProjectPaths paths, List<StateFile> stillWanted, Problems problems, Consumer<Path> removed) {
        this.paths = paths;
        this.stillWanted = stillWanted;
        this.problems = problems;
        this.removed = removed;
    }

    void remove(StateEntry.Made made) {
        Path file = paths.fileOf(made.file());
        if (wanted().contains(idOf(file))) {
            return;
        } else if (Files.isSymbolicLink(file)
                || made.version().confirmedBy(file).isEmpty()) {
            problems.warn(
                    Origin.NOWHERE,
                    Problem.quote(file) + " has changed since it was written, so it is not pruned",
                    "remove it yourself if it is not needed");
            return;
        }
        StateFolder.delete(file);
        removed.accept(file);
    }

    private Set<Long> wanted() {
        if (wanted == null) {
            Set<Long> ids = new HashSet<>();
            stillWanted.forEach(state -> state.readWanted(paths, file -> ids.add(idOf(file))));
            wanted = ids;
        }
        return wanted;
    }

    private static long idOf(Path file) {
        return ProjectPaths.idOf(RealPaths.keyOfExisting(file));
    }
}
