package io.sheetmill.format.binding;

import io.sheetmill.problem.Origin;
import io.sheetmill.problem.Problems;
import io.sheetmill.table.Row;

/**
 * A row while one face of it is drawn.
 *
 * @param number the copy's place in the job
 */
record Copy(Row row, int number, Problems problems) {
    String value(Column column) {
        return column.index() < 0 ? Integer.toString(number) : column.valueIn(row);
    }

    Origin origin(Column column) {
        return row.originOf(column.index());
    }
}
