package io.sheetmill.item;

/** What a row such as {@code ENDROW} ends on the sheet, after the last copy of the item above it. */
public enum Break implements DeckEntry {
    ROW,
    BOX
}
