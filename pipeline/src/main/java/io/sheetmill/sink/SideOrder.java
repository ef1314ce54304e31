package io.sheetmill.sink;

import java.util.List;

/** Where the back sides go in a PDF of all sheets. */
public enum SideOrder {
    FRONT_FIRST,
    BACK_FIRST,
    /** In a second file. */
    SEPARATE;

    /** Returns the sides of a sheet as one file holds them. */
    public List<Side> inOneFile() {
        return this == BACK_FIRST ? List.of(Side.BACK, Side.FRONT) : List.of(Side.FRONT, Side.BACK);
    }
}
