package io.sheetmill.item;

/** What a row of a table can stand for: an item, or a break between items. */
public sealed interface DeckEntry permits Item, Break {}
