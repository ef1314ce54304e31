package io.sheetmill.text;

/** How a line of text is aligned. The start is the right side in a right-to-left paragraph. */
public enum Align {
    START,
    MIDDLE,
    END,
    JUSTIFY;

    /** Returns the share of a line's spare width that lies to its left. */
    public double leftShare(boolean rightToLeft) {
        if (this == MIDDLE) {
            return 0.5;
        }
        return (this == END) == rightToLeft ? 0 : 1;
    }
}
