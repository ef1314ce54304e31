package io.sheetmill.format.records;

import io.sheetmill.catalogue.CatalogueProperty;
import io.sheetmill.problem.Origin;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.problem.Spelling;
import io.sheetmill.table.Row;
import io.sheetmill.table.Table;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The header row of a catalogue's data, whose cells name the properties of the records. */
record RecordColumns(Row header, List<String> names) {
    /** Reads the first row that is not empty. */
    static RecordColumns of(Table table) {
        for (Row row : table.open()) {
            if (!row.isBlank()) {
                return new RecordColumns(row, namesIn(row));
            }
        }
        throw new ProblemException(
                new Origin(table.name(), 0, 0), "the table is empty", "write a header, and a row for each record");
    }

    /** Returns the column, from 0, that the second cell of a template's row names. */
    int namedIn(Row row) {
        String name = row.cell(1).strip();
        int column = names.indexOf(name);
        if (column < 0) {
            throw new ProblemException(
                    row.originOf(1),
                    name.isEmpty() ? "the row names no property" : "the data has no property " + Problem.quote(name),
                    Spelling.hint(name, names, "properties"));
        }
        return column;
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
            String name = header.cell(i).strip();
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
