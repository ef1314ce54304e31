package io.sheetmill.template.text;

import io.sheetmill.template.dom.Element;
import io.sheetmill.text.Align;
import io.sheetmill.text.CharacterPositions;
import java.util.List;

/** A line or a paragraph of an SVG text, before any row has changed it. */
public record TextLine(List<Segment> segments, Align align, boolean rightToLeft, double indent) {
    /**
     * Characters of one style.
     *
     * @param number counts the segments of the text, which may say the same thing twice
     * @param owners the text element and the spans that the characters lie in, outermost first
     */
    public record Segment(
            int number, List<Element> owners, SvgTextStyle textStyle, String text, CharacterPositions offsets) {}
}
