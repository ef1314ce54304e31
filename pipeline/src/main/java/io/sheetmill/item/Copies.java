package io.sheetmill.item;

/** How often an item is printed: {@code count} times, and then on until what {@code fill} names is full. */
public record Copies(int count, Fill fill) {
    public static final Copies ONE = new Copies(1, Fill.NONE);

    /** What further copies fill up. */
    public enum Fill {
        NONE,
        ROW,
        BOX,
        SHEET
    }
}
