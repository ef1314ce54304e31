package io.sheetmill.format.binding;

/** A template as an item has it: with its rect, or if it was named with an {@code @}, without. */
record TemplateUse(TemplateRegion region, boolean drawsRect) {}
