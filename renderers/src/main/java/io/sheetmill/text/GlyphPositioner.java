package io.sheetmill.text;

import java.util.ArrayList;
import java.util.List;

/** Applies the spans' nudges to a galley. */
final class GlyphPositioner {
    /** Where an absolute position starts a newly anchored part of a line. A coordinate that is NaN carries on. */
    record Chunk(int glyph, double x, double y) {}

    private final ShapedParagraph galley;
    private final boolean absolute;
    private final List<Chunk> chunks = new ArrayList<>();
    private int glyph;
    private double drop;

    private GlyphPositioner(ShapedParagraph galley, boolean absolute) {
        this.galley = galley;
        this.absolute = absolute;
    }

    /** Shifts and turns the glyphs, and returns the chunks, of which there are none unless {@code absolute}. */
    static List<Chunk> apply(ShapedParagraph galley, boolean absolute) {
        List<Span> spans = galley.paragraph.spans();
        for (int i = 0; i < spans.size(); i++) {
            if (!spans.get(i).nudges().isEmpty()) {
                return new GlyphPositioner(galley, absolute).applyAll(spans);
            }
        }
        return List.of();
    }

    private List<Chunk> applyAll(List<Span> spans) {
        int place = 0;
        for (Span span : spans) {
            int end = place + ParagraphShaper.lengthOf(span);
            for (int index = 0; place < end; index++) {
                int next = place + Character.charCount(Character.codePointAt(galley.text, place, end));
                applyOne(span.nudges(), index, next);
                place = next;
            }
        }
        return chunks;
    }

    private void applyOne(GlyphOffsets nudges, int index, int nextPlace) {
        if (glyph == galley.count || galley.places[glyph] >= nextPlace) {
            return;
        }
        double x = at(nudges.x(), index, Double.NaN);
        double y = at(nudges.y(), index, Double.NaN);
        if (absolute && !(Double.isNaN(x) && Double.isNaN(y))) {
            chunks.add(new Chunk(glyph, x, y));
            drop = Double.isNaN(y) ? drop : 0;
        }
        drop += at(nudges.dy(), index, 0);
        double dx = at(nudges.dx(), index, 0);
        double angle = at(nudges.rotate(), Math.min(index, nudges.rotate().size() - 1), 0);
        int end = galley.endOfLetter(glyph);
        boolean rightToLeft = galley.runs[glyph].isRightToLeft();
        galley.advances[rightToLeft ? glyph : end - 1] += dx;
        for (; glyph < end; glyph++) {
            galley.move(glyph, rightToLeft ? 0 : dx, drop);
            if (angle != 0) {
                galley.turn(glyph, angle);
            }
        }
    }

    private static double at(List<Double> values, int index, double ifUnset) {
        return index < 0 || index >= values.size() || values.get(index).isNaN() ? ifUnset : values.get(index);
    }
}
