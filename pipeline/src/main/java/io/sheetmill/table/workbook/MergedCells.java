package io.sheetmill.table.workbook;

import java.util.ArrayList;
import java.util.List;
import org.apache.poi.ss.util.CellRangeAddress;

/** Applies a sheet's merged ranges to the rows of one pass. */
final class MergedCells {
    /** A block of cells that shows as one. Rows and columns count from 1, and all four sides belong to it. */
    record Range(int top, int left, int bottom, int right) {
        static Range of(CellRangeAddress range) {
            return new Range(
                    range.getFirstRow() + 1,
                    range.getFirstColumn() + 1,
                    range.getLastRow() + 1,
                    range.getLastColumn() + 1);
        }
    }

    private record OpenRange(Range range, RichText text) {}

    private final List<Range> ranges;
    private final List<OpenRange> open = new ArrayList<>();
    private int next;

    /** Takes ranges in the order of their top rows. */
    MergedCells(List<Range> ranges) {
        this.ranges = ranges;
    }

    /**
     * Empties the cells that a range covers, and repeats its text down its first column. A row with nothing of its own
     * stays blank: it only makes a title, a header or an item taller.
     */
    void apply(int row, List<RichText> cells) {
        open.removeIf(each -> each.range().bottom() < row);
        for (; next < ranges.size() && ranges.get(next).top() <= row; next++) {
            Range range = ranges.get(next);
            open.add(new OpenRange(range, range.left() <= cells.size() ? cells.get(range.left() - 1) : RichText.EMPTY));
        }
        for (OpenRange each : open) {
            for (int i = each.range().left(); i <= Math.min(each.range().right(), cells.size()); i++) {
                cells.set(i - 1, RichText.EMPTY);
            }
        }
        while (!cells.isEmpty() && cells.get(cells.size() - 1).text().isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        List<OpenRange> shown =
                open.stream().filter(each -> !each.text().text().isEmpty()).toList();
        if (!cells.isEmpty() || shown.stream().anyMatch(each -> each.range().top() == row)) {
            shown.forEach(each -> put(cells, each.range().left(), each.text()));
        }
    }

    static void put(List<RichText> cells, int column, RichText text) {
        while (cells.size() < column) {
            cells.add(RichText.EMPTY);
        }
        cells.set(column - 1, text);
    }
}
