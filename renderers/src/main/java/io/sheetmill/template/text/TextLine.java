package io.sheetmill.template.text;

import io.sheetmill.template.dom.Element;
import io.sheetmill.text.Align;
import io.sheetmill.text.GlyphOffsets;
import java.util.List;

/** A line or a paragraph of an SVG text, before any row has changed it. */
public record TextLine(List<Segment> segments, Align align, boolean rightToLeft, double indent) {
    /** Characters of one style. It equals only itself, since a text may say the same thing twice. */
    public static final class Segment {
        private final List<Element> owners;
        private final SvgTextStyle textStyle;
        private final String text;
        private final GlyphOffsets offsets;

        Segment(List<Element> owners, SvgTextStyle textStyle, String text, GlyphOffsets offsets) {
            this.owners = owners;
            this.textStyle = textStyle;
            this.text = text;
            this.offsets = offsets;
        }

        /** Returns the text element and the spans that the characters lie in, outermost first. */
        public List<Element> owners() {
            return owners;
        }

        public SvgTextStyle textStyle() {
            return textStyle;
        }

        public String text() {
            return text;
        }

        public GlyphOffsets offsets() {
            return offsets;
        }
    }
}
