package io.sheetmill.format.strips;

import io.sheetmill.problem.Problem;
import io.sheetmill.problem.Problems;
import io.sheetmill.scene.Box;
import io.sheetmill.scene.Effects;
import io.sheetmill.scene.Group;
import io.sheetmill.scene.Node;
import io.sheetmill.scene.Outline;
import io.sheetmill.scene.Size;
import io.sheetmill.table.Row;
import java.util.ArrayList;
import java.util.List;

/** One of a style's layouts, compiled: a strip's background and its slots, in pixels. Safe for many threads. */
record StripLayout(String name, Size size, Node background, List<StripSlot> slots) {
    Node draw(Row row, Problems problems) {
        List<Node> nodes = new ArrayList<>();
        int column = 1;
        for (StripSlot slot : slots) {
            nodes.add(slot.draw(StripCell.of(row, column), StripCell.of(row, column + 1), problems));
            column += slot.cells();
        }
        warnOfSpareCells(row, column, problems);
        return Group.of(List.of(background, clipped(Group.of(nodes))));
    }

    /** Keeps a strip off its neighbours. Most need no clip, and are quicker to draw without one. */
    private Node clipped(Node content) {
        Box ink = content.bounds();
        boolean inside = ink.isNone()
                || (ink.x() >= 0 && ink.y() >= 0 && ink.right() <= size.width() && ink.bottom() <= size.height());
        return inside ? content : Group.of(content, Effects.NONE.withClip(Outline.of(size.box())));
    }

    private void warnOfSpareCells(Row row, int from, Problems problems) {
        for (int column = from; column < row.cells().size(); column++) {
            if (!row.cell(column).isBlank()) {
                problems.warn(
                        row.originOf(column),
                        "layout " + Problem.quote(name) + " has no item for this cell",
                        "add an item to the layout, or empty the cell");
                return;
            }
        }
    }
}
