package io.sheetmill.item;

/** What ends on the sheet after an item's last copy. */
public enum Break {
    NONE,
    ROW,
    BOX
}
