package io.sheetmill.cli.console;

import io.sheetmill.Diagnostic;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Counts problems that differ only in their place, so that each is printed once. An error stands for an item that was
 * left out, so it is printed for every place.
 */
final class RepeatedProblems {
    /** Bounds memory. Problems of further kinds are printed every time: a long log is better than a lost row. */
    private static final int MOST_KINDS = 2000;

    private final Map<Kind, Occurrences> kinds = new LinkedHashMap<>();

    private record Kind(Diagnostic.Severity severity, String place, String message, Optional<String> hint) {}

    /** Counts {@code problem}, and tells whether it is to be printed. */
    boolean isNew(Diagnostic problem) {
        String place = problem.location().orElse("");
        boolean isError = problem.severity() == Diagnostic.Severity.ERROR;
        Kind kind = new Kind(problem.severity(), isError ? place : "", problem.message(), problem.hint());
        Occurrences seen = kinds.get(kind);
        if (seen != null) {
            seen.add(place);
        } else if (kinds.size() < MOST_KINDS) {
            kinds.put(kind, new Occurrences(place));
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

    private static final class Occurrences {
        private static final int MOST_PLACES = 3;

        private final String first;
        private final List<String> others = new ArrayList<>();
        private long times = 1;
        private boolean unlisted;

        Occurrences(String first) {
            this.first = first;
        }

        void add(String place) {
            times++;
            if (place.equals(first) || place.isEmpty() || others.contains(place)) {
                return;
            }
            if (others.size() < MOST_PLACES) {
                others.add(place);
            } else {
                unlisted = true;
            }
        }

        String describe(Diagnostic.Severity severity) {
            String what = "the " + ConsoleText.nameOf(severity) + (first.isEmpty() ? "" : " at " + first);
            String places = String.join(", ", others);
            return "note: " + what + " came up " + ConsoleText.count(times, "time")
                    + (others.isEmpty() ? "" : ", also at " + places + (unlisted ? " and elsewhere" : ""));
        }
    }
}
