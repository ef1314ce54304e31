package io.sheetmill.text;

import io.sheetmill.scene.Paint;
import io.sheetmill.text.font.FontStack;

/**
 * The font, size, spacing and paint of a span of text. Lengths are in the caller's units.
 *
 * @param lineHeight a length, not a factor
 * @param baselineShift upward
 */
public record TextStyle(
        FontStack fonts,
        double size,
        double lineHeight,
        Spacing spacing,
        double baselineShift,
        boolean smallCaps,
        TextPaint paint) {
    /** The usual line height, in ems. */
    public static final double NORMAL_LINE_HEIGHT = 1.25;

    /** Returns plain text in one paint. */
    public static TextStyle of(FontStack fonts, double size, Paint fill) {
        return new TextStyle(fonts, size, size * NORMAL_LINE_HEIGHT, Spacing.NORMAL, 0, false, TextPaint.of(fill));
    }

    public TextStyle with(TextPaint other) {
        return new TextStyle(fonts, size, lineHeight, spacing, baselineShift, smallCaps, other);
    }
}
