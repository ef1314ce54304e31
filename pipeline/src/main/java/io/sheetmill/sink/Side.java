package io.sheetmill.sink;

/** A face of an item, or a side of a sheet. */
public enum Side {
    FRONT,
    BACK;

    /** Returns what this side adds to a file's name. */
    public String suffix() {
        return this == BACK ? "_back" : "";
    }
}
