package io.sheetmill.format.pinout;

import io.sheetmill.table.Row;
import io.sheetmill.table.Words;
import java.util.List;
import java.util.stream.IntStream;

/** A row of a pinout's table: the command's name in cell 0, and its arguments after it. */
record PinoutCommand(Row row) {
    PinoutCell cell(int index) {
        return new PinoutCell(Words.trim(row.cell(index)), row.originOf(index));
    }

    /** Returns the cells from {@code first} to the last that is not blank. */
    List<PinoutCell> cellsFrom(int first) {
        int end = row.cells().size();
        while (end > first && cell(end - 1).isBlank()) {
            end--;
        }
        return IntStream.range(first, end).mapToObj(this::cell).toList();
    }

    String name() {
        return cell(0).keyword();
    }

    boolean is(String name) {
        return cell(0).is(name);
    }

    boolean isLabels() {
        return is("LABELS") || is("LABEL");
    }

    boolean isSkipped() {
        return row.isBlank() || name().startsWith("#");
    }
}
