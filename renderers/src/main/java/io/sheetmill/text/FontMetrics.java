package io.sheetmill.text;

/**
 * A face's vertical measures, in ems. All are positive in the direction that their names give.
 *
 * @param ascent the ascent line that browsers and imaging libraries use
 * @param emAscent how much of the em square lies above the baseline, which is what Inkscape spaces lines by
 * @param underlineDepth from the baseline down to the top of an underline
 * @param strikeHeight from the baseline up to the top of a line through the text
 */
public record FontMetrics(
        double ascent,
        double descent,
        double emAscent,
        double xHeight,
        double underlineDepth,
        double underlineThickness,
        double strikeHeight,
        double strikeThickness) {
    public double emDescent() {
        return 1 - emAscent;
    }
}
