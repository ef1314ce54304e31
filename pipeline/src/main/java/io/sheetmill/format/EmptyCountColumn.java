package io.sheetmill.format;

import io.sheetmill.format.countersheet.CountersheetFormat;
import io.sheetmill.table.Row;
import io.sheetmill.table.Words;
import java.util.List;
import java.util.function.Predicate;

/**
 * Tells whether an empty column left of a table is a {@code countersheet} table's first, with no template and no counts
 * in it, rather than a margin. It is given the header and the first rows, with that column.
 */
record EmptyCountColumn(CountersheetFormat countersheet) implements Predicate<List<Row>> {
    @Override
    public boolean test(List<Row> rows) {
        if (!countersheet.isHeader(rows.get(0))) {
            return false;
        }
        List<Row> without = rows.stream()
                .map(row ->
                        new Row(row.origin(), row.cells().subList(1, row.cells().size())))
                .toList();
        Row header = without.get(0);
        boolean namesTemplate = !Words.trim(header.cell(0)).matches("(?s)[+@].*") && countersheet.isHeader(header);
        return !namesTemplate
                || !without.stream().allMatch(row -> CountersheetFormat.isCounted(row) || countersheet.isHeader(row));
    }
}
