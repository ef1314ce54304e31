package io.sheetmill.format.strips;

import io.sheetmill.problem.Problems;
import io.sheetmill.table.Row;
import io.sheetmill.table.Table;
import io.sheetmill.table.TitleRows;
import io.sheetmill.table.Words;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A table in the {@code strips} format: a row that names the style, then a row for each strip. */
record StripTable(Table table, Row styleRow) {

    /**
     * Skips any titles above a row that names a style. Without such a row, the first is taken for it.
     *
     * @return null if the table has only comments and blank rows
     */
    static @Nullable StripTable of(Table table, Predicate<String> isStyle, Problems problems) {
        List<Row> first = TitleRows.candidates(table, row -> isComment(row) || row.isBlank());
        if (first.isEmpty()) {
            return null;
        }
        StripTable found = first.stream()
                .map(row -> new StripTable(table, row))
                .filter(candidate -> isStyle.test(candidate.styleName()))
                .findFirst()
                .orElse(new StripTable(table, first.get(0)));
        if (found.styleRow.cells().stream().skip(1).anyMatch(cell -> !cell.isBlank())) {
            // Further down, that is a strip whose layout has the name of a style.
            return new StripTable(table, first.get(0));
        }
        TitleRows.note(first.get(0), found.styleRow, "the style's name", problems);
        return found;
    }

    String styleName() {
        return Words.trim(styleRow.cell(0));
    }

    static boolean isComment(Row row) {
        return Words.trim(row.cell(0)).startsWith("//");
    }
}
