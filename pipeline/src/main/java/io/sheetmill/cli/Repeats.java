package io.sheetmill.cli;

import io.sheetmill.problem.Origin;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.Severity;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Counts problems that differ only in their place, so that each is printed once. An error stands for an item that was left out, so it is printed for every place. */
final class Repeats {
    /** Bounds memory. Problems of further kinds are printed every time: a long log is better than a lost row. */
    private static final int MOST_KINDS = 2000;

    private final Map<Problem, Seen> kinds = new LinkedHashMap<>();

    /** Counts {@code problem}, and tells whether it is to be printed. */
    boolean isNew(Problem problem) {
        Problem kind = problem.severity() == Severity.ERROR
                ? problem
                : new Problem(problem.severity(), Origin.NOWHERE, problem.message(), problem.hint());
        Seen seen = kinds.get(kind);
        if (seen != null) {
            seen.add(problem.origin());
        } else if (kinds.size() < MOST_KINDS) {
            kinds.put(kind, new Seen(problem.origin()));
        }
        return seen == null;
    }

    /** Returns a line for each problem that came again. */
    List<String> summary() {
        List<String> lines = new ArrayList<>();
        kinds.forEach((kind, seen) -> {
            if (seen.times > 1) {
                lines.add(seen.describe(kind.severity()));
            }
        });
        return lines;
    }

    private static final class Seen {
        private static final int MOST_PLACES = 3;

        private final Origin first;
        private final List<Origin> others = new ArrayList<>();
        private long times = 1;
        private boolean unlisted;

        Seen(Origin first) {
            this.first = first;
        }

        void add(Origin origin) {
            times++;
            if (origin.equals(first) || !origin.isKnown() || others.contains(origin)) {
                return;
            }
            if (others.size() < MOST_PLACES) {
                others.add(origin);
            } else {
                unlisted = true;
            }
        }

        String describe(Severity severity) {
            String what = "the " + severity + (first.isKnown() ? " at " + first : "");
            String places = others.stream().map(Origin::toString).collect(Collectors.joining(", "));
            return "note: " + what + " came up " + Messages.count(times, "time")
                    + (others.isEmpty() ? "" : ", also at " + places + (unlisted ? " and elsewhere" : ""));
        }
    }
}
