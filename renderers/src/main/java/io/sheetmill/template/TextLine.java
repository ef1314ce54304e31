package io.sheetmill.template;

import io.sheetmill.text.Align;
import io.sheetmill.text.GlyphOffsets;
import java.util.List;

/** A line or a paragraph of a text, as the template has it. */
record TextLine(List<Stretch> stretches, Align align, boolean rightToLeft, double indent) {
    /** Characters of one style. It equals only itself, since a text may say the same thing twice. */
    static final class Stretch {
        private final List<Element> owners;
        private final Look look;
        private final String text;
        private final GlyphOffsets nudges;

        Stretch(List<Element> owners, Look look, String text, GlyphOffsets nudges) {
            this.owners = owners;
            this.look = look;
            this.text = text;
            this.nudges = nudges;
        }

        /** Returns the text element and the spans that the characters lie in, outermost first. */
        List<Element> owners() {
            return owners;
        }

        Look look() {
            return look;
        }

        String text() {
            return text;
        }

        GlyphOffsets nudges() {
            return nudges;
        }
    }
}
