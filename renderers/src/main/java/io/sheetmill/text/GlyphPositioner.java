package io.sheetmill.text;

import java.util.ArrayList;
import java.util.List;

/** Moves and turns a paragraph's glyphs by the {@link CharacterPositions} of its spans. */
final class GlyphPositioner {
    /** Where an absolute position starts a newly anchored part of a line. A coordinate that is NaN carries on. */
    record Chunk(int glyph, double x, double y) {}

    private final ShapedParagraph shaped;
    private final boolean absolute;
    private final List<Chunk> chunks = new ArrayList<>();
    private int glyph;
    private double drop;

    private GlyphPositioner(ShapedParagraph shaped, boolean absolute) {
        this.shaped = shaped;
        this.absolute = absolute;
    }

    /** Shifts and turns the glyphs, and returns the chunks, of which there are none unless {@code absolute}. */
    static List<Chunk> apply(ShapedParagraph shaped, boolean absolute) {
        List<Span> spans = shaped.paragraph.spans();
        for (int i = 0; i < spans.size(); i++) {
            if (!spans.get(i).offsets().isEmpty()) {
                return new GlyphPositioner(shaped, absolute).applyAll(spans);
            }
        }
        return List.of();
    }

    private List<Chunk> applyAll(List<Span> spans) {
        int place = 0;
        for (Span span : spans) {
            int end = place + ParagraphShaper.lengthOf(span);
            for (int index = 0; place < end; index++) {
                int next = place + Character.charCount(Character.codePointAt(shaped.text, place, end));
                applyOne(span.offsets(), index, next);
                place = next;
            }
        }
        return chunks;
    }

    private void applyOne(CharacterPositions offsets, int index, int nextPlace) {
        if (glyph == shaped.count || shaped.places[glyph] >= nextPlace) {
            return;
        }
        double x = at(offsets.x(), index, Double.NaN);
        double y = at(offsets.y(), index, Double.NaN);
        if (absolute && !(Double.isNaN(x) && Double.isNaN(y))) {
            chunks.add(new Chunk(glyph, x, y));
            drop = Double.isNaN(y) ? drop : 0;
        }
        drop += at(offsets.dy(), index, 0);
        double dx = at(offsets.dx(), index, 0);
        double angle = at(offsets.rotate(), Math.min(index, offsets.rotate().size() - 1), 0);
        int end = shaped.endOfLetter(glyph);
        boolean rightToLeft = shaped.runs[glyph].isRightToLeft();
        shaped.advances[rightToLeft ? glyph : end - 1] += dx;
        for (; glyph < end; glyph++) {
            shaped.move(glyph, rightToLeft ? 0 : dx, drop);
            if (angle != 0) {
                shaped.turn(glyph, angle);
            }
        }
    }

    private static double at(List<Double> values, int index, double ifUnset) {
        return index < 0 || index >= values.size() || values.get(index).isNaN() ? ifUnset : values.get(index);
    }
}
