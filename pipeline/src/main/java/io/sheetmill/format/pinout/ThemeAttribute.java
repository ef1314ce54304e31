package io.sheetmill.format.pinout;

/** A setting of a pinout's theme. Each is also the command that sets it for all the themes of {@code LABELS}. */
enum ThemeAttribute {
    BORDER_COLOR,
    BORDER_WIDTH,
    BORDER_OPACITY,
    FILL_COLOR,
    OPACITY,
    FONT,
    FONT_SIZE,
    FONT_COLOR,
    FONT_SLANT,
    FONT_BOLD,
    FONT_STRETCH,
    FONT_OUTLINE,
    FONT_OUTLINE_THICKNESS,
    BOXES;

    @Override
    public String toString() {
        return name().replace('_', ' ');
    }
}
