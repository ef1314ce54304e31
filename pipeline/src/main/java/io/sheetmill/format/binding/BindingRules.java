package io.sheetmill.format.binding;

/** How headers and cells are read. {@code docs/merge.md} lists the differences. */
public enum BindingRules {
    /** Whatever the Inkscape extension draws sensibly is drawn as it does, and doubtful cases are only warned of. */
    COUNTERSHEET,
    /** Any program's drawing and any table are taken as their owners would mean them. */
    MERGE
}
