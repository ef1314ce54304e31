package io.sheetmill.batch.incremental;

import io.sheetmill.problem.Origin;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.ProblemException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;

/** Which job of a batch has named which file, so that none undoes another's work. For one thread at a time. */
public final class JobClaims {
    private final Map<Long, String> jobs = new HashMap<>();

    /** Returns what is given a file and its real path, and refuses it to {@code job} if another has named it. */
    public BiConsumer<Path, Path> of(String job) {
        return (file, realPath) -> {
            String earlier = jobs.putIfAbsent(ProjectPaths.idOf(realPath.toString()), job);
            if (earlier != null && !earlier.equals(job)) {
                throw new ProblemException(
                        Origin.NOWHERE,
                        "jobs " + Problem.quote(earlier) + " and " + Problem.quote(job) + " would both write "
                                + Problem.quote(file),
                        "give each job outputs of its own");
            }
        };
    }
}
