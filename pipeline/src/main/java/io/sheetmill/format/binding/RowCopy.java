package io.sheetmill.format.binding;

import io.sheetmill.problem.Origin;
import io.sheetmill.problem.Problems;
import io.sheetmill.table.Row;

/**
 * One copy of a row's item, while a face of it is drawn.
 *
 * @param number the copy's place in the job
 */
record RowCopy(Row row, int number, Problems problems) {
    String value(HeaderColumn column) {
        return column.index() < 0 ? Integer.toString(number) : column.valueIn(row);
    }

    Origin origin(HeaderColumn column) {
        return row.originOf(column.index());
    }
}
