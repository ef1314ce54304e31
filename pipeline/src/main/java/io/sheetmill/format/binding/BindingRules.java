package io.sheetmill.format.binding;

/** The points in which {@code countersheet} and {@code merge} differ when they read headers and cells. */
public enum BindingRules {
    /** Headers name ids, and what replaces {@code %header%} is literal text. */
    BY_ID,
    /** Headers name Inkscape labels too, what replaces {@code %header%} takes markup, and no mark counts in a word. */
    BY_ID_OR_LABEL
}
