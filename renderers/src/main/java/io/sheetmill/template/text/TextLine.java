package io.sheetmill.template.text;

import io.sheetmill.template.dom.Element;
import io.sheetmill.text.Align;
import io.sheetmill.text.CharacterPositions;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A line or a paragraph of an SVG text, before any row has changed it.
 *
 * @param x where it starts if the drawing places it, else NaN; likewise {@code y}
 */
public record TextLine(List<Segment> segments, Align align, boolean rightToLeft, double indent, double x, double y) {
    /**
     * Characters of one style.
     *
     * @param owners the text element and the spans that the characters lie in, outermost first
     * @param placeholder the name that the characters stand for, or null if they are text
     */
    public record Segment(
            List<Element> owners,
            SvgTextStyle textStyle,
            String text,
            CharacterPositions offsets,
            @Nullable String placeholder) {
        Segment(List<Element> owners, SvgTextStyle textStyle, String text, CharacterPositions offsets) {
            this(owners, textStyle, text, offsets, null);
        }

        Segment at(CharacterPositions other) {
            return new Segment(owners, textStyle, text, other, placeholder);
        }

        double fontSize() {
            return textStyle.style().size();
        }
    }

    public String text() {
        return segments.stream().map(Segment::text).collect(Collectors.joining());
    }

    TextLine with(List<Segment> others) {
        return new TextLine(others, align, rightToLeft, indent, x, y);
    }
}
