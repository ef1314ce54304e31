package io.sheetmill.text;

/** A line drawn along text. */
public enum Decoration {
    UNDERLINE,
    OVERLINE,
    LINE_THROUGH
}
