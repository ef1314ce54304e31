package io.sheetmill.format.records;

import io.sheetmill.catalogue.CatalogueProperty;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.problem.Problems;
import io.sheetmill.problem.Spelling;
import io.sheetmill.table.Row;
import io.sheetmill.table.Table;
import io.sheetmill.table.TitleRows;
import io.sheetmill.table.Words;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The header row of a catalogue's data, whose cells name the properties of the records. */
record RecordColumns(Row header, List<String> names) {
    /** Reads the header: of the first rows, the one that has most of the properties that {@code template} names. */
    static RecordColumns of(Table table, @Nullable Table template, Problems problems) {
        Set<String> wanted = Stream.ofNullable(template)
                .flatMap(rows -> rows.open().stream())
                .filter(row -> !Words.fold(row.cell(0)).matches("#.*|_(sub)?title|_show"))
                .map(row -> Words.fold(row.cell(1)))
                .filter(name -> !name.isEmpty())
                .collect(Collectors.toSet());
        if (!wanted.isEmpty() && !table.sheetName().isEmpty()) {
            table.expectHeader(row -> row.cells().stream().map(Words::fold).anyMatch(wanted::contains));
        }
        List<Row> first = TitleRows.candidates(table, Row::isBlank);
        if (first.isEmpty()) {
            throw new ProblemException(
                    table.bytes().origin(), "the table is empty", "write a header, and a row for each record");
        }
        Row header = Collections.max(
                first,
                Comparator.comparingLong(row -> row.cells().stream()
                        .map(Words::fold)
                        .distinct()
                        .filter(wanted::contains)
                        .count()));
        TitleRows.note(first.get(0), header, "the header", problems);
        return new RecordColumns(header, namesIn(header));
    }

    /** Returns the columns, from 0, that have this name in any spelling. */
    List<Integer> allCalled(String name) {
        return IntStream.range(0, names.size())
                .filter(column -> Words.fold(names.get(column)).equals(Words.fold(name)))
                .boxed()
                .toList();
    }

    /** Returns the column, from 0, that the second cell of a template's row names. */
    int namedIn(Row row) {
        String name = Words.trim(row.cell(1));
        return names.indexOf(Words.find(name, names, row.originOf(1))
                .orElseThrow(() -> new ProblemException(
                        row.originOf(1),
                        name.isEmpty()
                                ? "the row names no property"
                                : "the data has no property " + Problem.quote(name),
                        Spelling.hint(name, names, "properties"))));
    }

    /** Returns a property that is shown as it is, without notes. */
    CatalogueProperty plain(int column, boolean mentioned) {
        return new CatalogueProperty(column, names.get(column), Map.of(), "", mentioned);
    }

    private static List<String> namesIn(Row header) {
        int width = header.cells().size();
        while (header.cell(width - 1).isBlank()) {
            width--;
        }
        Set<String> names = new LinkedHashSet<>();
        for (int i = 0; i < width; i++) {
            String name = Words.trim(header.cell(i));
            if (name.isEmpty()) {
                throw new ProblemException(header.originOf(i), "the column has no name", "name it, or remove it");
            } else if (!names.add(name)) {
                throw new ProblemException(
                        header.originOf(i), "two columns are named " + Problem.quote(name), "rename one of them");
            }
        }
        return List.copyOf(names);
    }
}
