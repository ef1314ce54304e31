package io.sheetmill.format.records;

import io.sheetmill.problem.Problem;
import io.sheetmill.problem.Problems;
import io.sheetmill.table.Row;
import io.sheetmill.table.Rows;
import io.sheetmill.table.Table;
import io.sheetmill.table.TitleRows;
import io.sheetmill.table.Words;
import java.util.List;

/** Finds the row of a catalogue's template that holds its author's own headings, which may be any words. */
final class TemplateHeadings {
    private TemplateHeadings() {}

    /** Starts below the headings. They are the first row, unless a later one shows that it is a title or empty. */
    static Rows rowsBelow(Table template, RecordColumns columns, Problems problems) {
        List<Row> first = TitleRows.candidates(template, Row::isBlank);
        for (Row row : first) {
            if (isCommand(row) || !columns.allCalled(row.cell(1)).isEmpty()) {
                break;
            } else if (isHeadings(row)) {
                TitleRows.note(first.get(0), row, "the header", problems);
                return template.openBelow(row);
            }
        }
        Rows rows = template.open();
        Row headings = rows.next();
        if (headings != null && isCommand(headings)) {
            problems.warn(
                    headings.origin(),
                    Problem.quote(Words.trim(headings.cell(0))) + " is not read, since the first row is for headings",
                    "put a row such as Text,Property,Enumeration,Notes above it");
        }
        return rows;
    }

    private static boolean isCommand(Row row) {
        return Words.trim(row.cell(0)).startsWith("_");
    }

    /** Tells headings from a row that misspells its property: that would have nothing or pairs in its third cell. */
    private static boolean isHeadings(Row row) {
        return !Words.trim(row.cell(0)).startsWith("#")
                && (Words.is(row.cell(1), "property")
                        || (!row.cell(1).isBlank()
                                && !row.cell(2).isBlank()
                                && !row.cell(2).contains("=")));
    }
}
