package io.sheetmill.format.layers;

import io.sheetmill.problem.Origin;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.problem.Problems;
import io.sheetmill.table.Row;
import io.sheetmill.table.Rows;
import io.sheetmill.table.Table;
import io.sheetmill.table.Words;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;

/** The header row of the item table or of the layout table, in which columns are looked up by name. */
record LayersTableHeader(Row row, List<String> names) {
    private static final int MOST_TITLES = 10;

    /** Finds the first row that has the column {@code required}. */
    static LayersTableHeader of(Table table, String required, Problems problems) {
        Row first = null;
        table.expectHeader(row -> of(row).find(required).isPresent());
        Rows rows = table.open();
        int titles = 0;
        for (Row row = rows.next(); row != null && titles <= MOST_TITLES; row = rows.next()) {
            if (row.isBlank()) {
                continue;
            }
            LayersTableHeader header = of(row);
            if (header.find(required).isPresent()) {
                if (first != null) {
                    String message = "skipped what stands above the header on "
                            + row.origin().lineName();
                    problems.report(Problem.note(first.origin(), message, ""));
                }
                return header;
            }
            first = first == null ? row : first;
            titles++;
        }
        throw new ProblemException(
                first == null ? new Origin(table.name(), 0, 0) : first.origin(),
                "the header has no column " + Problem.quote(required),
                "add it to the first row");
    }

    private static LayersTableHeader of(Row row) {
        List<String> names = row.cells().stream().map(Words::trim).toList();
        int end = names.size();
        while (end > 0 && names.get(end - 1).isEmpty()) {
            end--;
        }
        return new LayersTableHeader(row, names.subList(0, end));
    }

    /** Refuses blank and repeated names, since a layout could not say which column it means. */
    void checkNames() {
        Set<String> seen = new HashSet<>();
        for (int i = 0; i < names.size(); i++) {
            if (names.get(i).isEmpty()) {
                throw new ProblemException(row.originOf(i), "this column has no name", "name it, or remove it");
            } else if (!seen.add(names.get(i))) {
                throw repeated(i);
            }
        }
    }

    OptionalInt findExactly(String name) {
        int index = names.indexOf(name);
        return index < 0 ? OptionalInt.empty() : OptionalInt.of(index);
    }

    /** Finds the column of that name, or failing that, the only one that differs just in letter case or spacing. */
    OptionalInt find(String name) {
        OptionalInt found = findExactly(name);
        if (found.isPresent()) {
            return found;
        }
        String folded = Words.fold(name);
        for (int i = 0; i < names.size(); i++) {
            if (Words.fold(names.get(i)).equals(folded)) {
                if (found.isPresent()) {
                    throw repeated(i);
                }
                found = OptionalInt.of(i);
            }
        }
        return found;
    }

    ProblemException repeated(int index) {
        return new ProblemException(
                row.originOf(index), "two columns are called " + Problem.quote(names.get(index)), "rename one of them");
    }
}
