package io.sheetmill.sink;

/** A face of an item, or a side of a sheet. */
enum Side {
    FRONT,
    BACK;

    /** Returns what this side adds to a file's name. */
    String suffix() {
        return this == BACK ? "_back" : "";
    }
}
