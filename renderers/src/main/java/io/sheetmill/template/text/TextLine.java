package io.sheetmill.template.text;

import io.sheetmill.template.dom.Element;
import io.sheetmill.text.Align;
import io.sheetmill.text.GlyphOffsets;
import java.util.List;

/** A line or a paragraph of a text, as the template has it. */
public record TextLine(List<Stretch> stretches, Align align, boolean rightToLeft, double indent) {
    /** Characters of one style. It equals only itself, since a text may say the same thing twice. */
    public static final class Stretch {
        private final List<Element> owners;
        private final SvgTextStyle look;
        private final String text;
        private final GlyphOffsets nudges;

        Stretch(List<Element> owners, SvgTextStyle look, String text, GlyphOffsets nudges) {
            this.owners = owners;
            this.look = look;
            this.text = text;
            this.nudges = nudges;
        }

        /** Returns the text element and the spans that the characters lie in, outermost first. */
        public List<Element> owners() {
            return owners;
        }

        public SvgTextStyle look() {
            return look;
        }

        public String text() {
            return text;
        }

        public GlyphOffsets nudges() {
            return nudges;
        }
    }
}
