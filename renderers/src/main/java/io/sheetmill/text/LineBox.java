package io.sheetmill.text;

import io.sheetmill.text.font.FontMetrics;

/** How far a line reaches from its baseline, leading included. */
record LineBox(double above, double below) {
    static LineBox of(TextStyle style, FontMetrics metrics) {
        double above = metrics.emAscent() * style.size() + (style.lineHeight() - style.size()) / 2;
        return new LineBox(above, style.lineHeight() - above);
    }

    double height() {
        return above + below;
    }

    boolean holds(LineBox other) {
        return above >= other.above && below >= other.below;
    }

    LineBox union(LineBox other) {
        return holds(other) ? this : new LineBox(Math.max(above, other.above), Math.max(below, other.below));
    }
}
