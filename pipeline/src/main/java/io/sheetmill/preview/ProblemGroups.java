package io.sheetmill.preview;

import io.sheetmill.problem.Origin;
import io.sheetmill.problem.Problem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The problems that a check has found, grouped by what they say and by their row. Filled by one thread. */
final class ProblemGroups {
    private final Map<Problem, Group> groups = new LinkedHashMap<>();
    private final Map<Origin, List<Problem>> byRow = new HashMap<>();

    /**
     * Problems that differ only in their place.
     *
     * @param rows those that have it; none for a problem of the whole job
     */
    record Group(Problem first, Set<Origin> rows) {}

    void add(Problem problem, Origin row) {
        // Without a card to lead to, the place is all that tells two apart.
        Problem placeless = row.isKnown()
                ? new Problem(problem.severity(), Origin.NOWHERE, problem.message(), problem.hint())
                : problem;
        Group group = groups.computeIfAbsent(placeless, key -> new Group(problem, new LinkedHashSet<>()));
        if (row.isKnown()) {
            group.rows().add(row);
            byRow.computeIfAbsent(row, key -> new ArrayList<>(1)).add(problem);
        }
    }

    /** Returns the worst first, and else in the order of the table. */
    List<Group> groups() {
        return groups.values().stream()
                .sorted(Comparator.comparing((Group group) -> group.first().severity())
                        .reversed())
                .toList();
    }

    List<Problem> of(Origin row) {
        return byRow.getOrDefault(row, List.of());
    }
}
