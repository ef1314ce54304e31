package io.sheetmill.item;

/** How often an item is printed: {@code count} times, and then on until what {@code fill} names is full. */
public record Copies(int count, Fill fill) {
    public static final Copies ONE = new Copies(1, Fill.NONE);

    /** Tells whether the item is printed at all. */
    public boolean isAny() {
        return count > 0 || fill != Fill.NONE;
    }

    /** What further copies fill up. */
    public enum Fill {
        NONE,
        ROW,
        BOX,
        SHEET
    }
}
