package io.sheetmill.format.binding;

/** How freely a format reads headers and cells. */
public enum BindingRules {
    /** Headers name ids, and what replaces {@code %header%} is literal text. */
    BY_ID,
    /** Headers name Inkscape labels too, what replaces {@code %header%} takes markup, and no mark counts in a word. */
    BY_ID_OR_LABEL
}
