package io.sheetmill.sink;

/** Where the back sides go in a PDF of all sheets. */
public enum SideOrder {
    FRONT_FIRST,
    BACK_FIRST,
    /** In a second file. */
    SEPARATE
}
