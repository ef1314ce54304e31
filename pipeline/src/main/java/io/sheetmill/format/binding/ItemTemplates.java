package io.sheetmill.format.binding;

import org.jspecify.annotations.Nullable;

/**
 * The templates that all items below a header start from.
 *
 * @param backIsPage whether the back is a page of its own, which every column may fill and every item has unless a {@code BACK} column says otherwise
 */
record ItemTemplates(@Nullable TemplateUse front, @Nullable TemplateUse back, boolean backIsPage) {}
