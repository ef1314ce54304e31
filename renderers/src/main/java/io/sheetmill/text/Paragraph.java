package io.sheetmill.text;

import java.util.List;

/**
 * A paragraph to be laid out: styled spans with no forced line break among them.
 *
 * @param strut the style that gives each line its least height
 * @param indent how far the first line of wrapped text starts from the side
 */
public record Paragraph(
        List<Span> spans, TextStyle strut, Align align, boolean rightToLeft, double indent, boolean vertical) {
    /** Makes a paragraph that runs across. */
    public Paragraph(List<Span> spans, TextStyle strut, Align align, boolean rightToLeft, double indent) {
        this(spans, strut, align, rightToLeft, indent, false);
    }

    /** Returns this paragraph for lines that will be turned to run down, with its ideographs turned against that. */
    public Paragraph downward() {
        return new Paragraph(spans, strut, align, rightToLeft, indent, true);
    }

    public Paragraph {
        spans = List.copyOf(spans);
    }

    /** Returns a left-to-right paragraph in one style. */
    public static Paragraph of(String text, TextStyle style, Align align) {
        return new Paragraph(List.of(new Span(text, style)), style, align, false, 0);
    }

    public double leftShare() {
        return align.leftShare(rightToLeft);
    }
}
