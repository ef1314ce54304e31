package io.sheetmill.sink.tabletop;

import io.sheetmill.scene.Box;
import io.sheetmill.scene.Size;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * The slots of a sheet for Tabletop Simulator.
 *
 * @param slotWidth in whole pixels, since the program cuts a sheet into equal parts; likewise {@code slotHeight}
 */
record TabletopGrid(int columns, int rows, int slotWidth, int slotHeight) {
    private static final int FEWEST_EACH_WAY = 2;
    private static final int MOST_COLUMNS = 10;
    private static final int MOST_ROWS = 7;
    private static final int LONGEST_SIDE = 4096;

    /** The last slot is not a card's. */
    static final int MOST_CARDS = MOST_COLUMNS * MOST_ROWS - 1;

    /** Returns the grid that shows the cards largest, up to {@code pixels} each, and then wastes the fewest slots. */
    static TabletopGrid holding(int cards, Size pixels) {
        List<TabletopGrid> grids = new ArrayList<>();
        for (int columns = MOST_COLUMNS; columns >= FEWEST_EACH_WAY; columns--) {
            int rows = Math.max(FEWEST_EACH_WAY, cards / columns + 1);
            if (rows <= MOST_ROWS) {
                grids.add(fitted(columns, rows, pixels));
            }
        }
        return Collections.min(
                grids,
                Comparator.comparingInt((TabletopGrid grid) -> -grid.slotWidth).thenComparingInt(TabletopGrid::slots));
    }

    private static TabletopGrid fitted(int columns, int rows, Size pixels) {
        int widest = LONGEST_SIDE / columns;
        int highest = LONGEST_SIDE / rows;
        Size slot = pixels.times(Math.min(1, Math.min(widest / pixels.width(), highest / pixels.height())));
        return new TabletopGrid(columns, rows, (int) Math.max(1, Math.round(slot.width())), (int)
                Math.max(1, Math.round(slot.height())));
    }

    int slots() {
        return columns * rows;
    }

    Size size() {
        return new Size(columns * slotWidth, rows * slotHeight);
    }

    /** Returns the slot at {@code index}, counted from 0 along the rows. */
    Box slot(int index) {
        int row = index / columns;
        return new Box((index % columns) * slotWidth, row * slotHeight, slotWidth, slotHeight);
    }
}
