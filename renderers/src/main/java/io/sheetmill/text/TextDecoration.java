package io.sheetmill.text;

import io.sheetmill.text.font.FontMetrics;

/** A line drawn under, over or through text. */
public enum TextDecoration {
    UNDERLINE,
    OVERLINE,
    LINE_THROUGH;

    /** Returns how many ems below the baseline Inkscape puts the middle of this line. */
    double depthIn(FontMetrics font) {
        return switch (this) {
            case UNDERLINE -> font.underlineDepth();
            case OVERLINE -> font.underlineDepth() - font.emAscent() - font.underlineThickness();
            case LINE_THROUGH -> -font.ascent() / 3;
        };
    }
}
