package io.sheetmill.text;

import io.sheetmill.scene.Box;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** One attempt to break paragraphs into lines that fill frames, at one scale. */
final class LineWrapper {
    /** Text that is exactly as wide or high as its frame fits, whatever rounding has done. */
    private static final double TOLERANCE = 1e-4;

    /** What becomes of a word that is too long for a line. */
    enum LongWords {
        WAIT_FOR_ROOM,
        STICK_OUT,
        BREAK
    }

    /** The glyphs of a line without its trailing spaces, and the stretch that they are aligned in. */
    private record Line(
            ShapedParagraph galley, int from, int to, double left, double room, double baseline, boolean last) {}

    private final List<ShapedParagraph> galleys;
    private final List<FlowShape> frames;
    private final double scale;
    private final LongWords longWords;
    private final List<Line> lines = new ArrayList<>();
    private int frame;
    private double top;
    private String lost = "";

    LineWrapper(List<ShapedParagraph> galleys, List<FlowShape> frames, double scale, LongWords longWords) {
        this.galleys = galleys;
        this.frames = frames;
        this.scale = scale;
        this.longWords = longWords;
        this.top = frames.isEmpty() ? 0 : frames.get(0).bounds().y();
        for (int i = 0; i < galleys.size(); i++) {
            int reached = wrap(galleys.get(i));
            if (frame == frames.size()) {
                lost = textFrom(i, reached);
                break;
            }
        }
    }

    boolean fits() {
        return lost.isEmpty();
    }

    double firstBaseline() {
        return lines.isEmpty() ? 0 : lines.get(0).baseline;
    }

    /** Draws the lines, lowered by {@code drop}. */
    LaidOutText draw(double drop) {
        TextNodeBuilder inker = new TextNodeBuilder(scale);
        for (Line line : lines) {
            ShapedParagraph galley = line.galley;
            double spare = line.room - (galley.width(line.from, line.to) + galley.hyphenWidthBefore(line.to)) * scale;
            int spaces = galley.paragraph.align() == Align.JUSTIFY && !line.last && spare > 0 ? spacesIn(line) : 0;
            double x = line.left + (spaces > 0 ? 0 : spare * galley.paragraph.leftShare());
            ShapedParagraph hyphen = galley.hyphenBefore(line.to);
            boolean hyphenLeads = hyphen != null && galley.paragraph.rightToLeft();
            double start = hyphenLeads ? x + galley.hyphenWidthBefore(line.to) * scale : x;
            double end = inker.line(
                    galley, line.from, line.to, start, line.baseline + drop, spaces > 0 ? spare / spaces : 0);
            if (hyphen != null) {
                inker.line(hyphen, 0, hyphen.count, hyphenLeads ? x : end, line.baseline + drop, 0);
            }
        }
        return inker.finish(lost);
    }

    /** Sets a paragraph for as long as there are frames, and returns the glyph that it got to. */
    private int wrap(ShapedParagraph galley) {
        LineBox strut = galley.strut();
        LineBox box = strut;
        int from = 0;
        while (frame < frames.size()) {
            Box bounds = frames.get(frame).bounds();
            double height = box.height() * scale;
            if (!(top + height * FlowShape.COVER <= bounds.bottom() + TOLERANCE)) {
                nextFrame();
                continue;
            }
            int linesBefore = lines.size();
            int to = fillRow(galley, from, box);
            LineBox needed = galley.lineBox(from, to, box);
            if (!box.holds(needed)) {
                lines.subList(linesBefore, lines.size()).clear();
                box = needed;
            } else if (to > from || galley.count == 0) {
                top += height;
                if (to == galley.count) {
                    return to;
                }
                from = to;
                box = strut;
            } else if (frames.get(frame) instanceof FlowShape.Upright) {
                nextFrame();
            } else {
                // Lines without height would never get past a narrow place.
                top += Math.max(height, bounds.height() / 1000);
            }
        }
        return from;
    }

    private void nextFrame() {
        if (++frame < frames.size()) {
            top = frames.get(frame).bounds().y();
        }
    }

    /** Fills each stretch at the current height, and returns the glyph that it got to. */
    private int fillRow(ShapedParagraph galley, int start, LineBox box) {
        Paragraph paragraph = galley.paragraph;
        double height = box.height() * scale;
        double baseline = top + box.above() * scale;
        double[] ends = frames.get(frame).stretches(top, height);
        int from = start;
        for (int i = 0; i < ends.length && (from < galley.count || i == 0); i += 2) {
            int at = paragraph.rightToLeft() ? ends.length - 2 - i : i;
            double indent = from == 0 ? paragraph.indent() * scale : 0;
            double room = ends[at + 1] - ends[at] - indent;
            int to = fill(galley, from, (room + TOLERANCE) / scale);
            if (to == from && from < galley.count) {
                to = fillWithLongWord(galley, from, room, height);
            }
            if (to > from || galley.count == 0) {
                double left = paragraph.rightToLeft() ? ends[at] : ends[at] + indent;
                lines.add(new Line(galley, from, galley.trimmed(from, to), left, room, baseline, to == galley.count));
            }
            from = to;
        }
        return from;
    }

    private static int fill(ShapedParagraph galley, int from, double room) {
        int end = from;
        int fitting = from;
        double used = 0;
        while (end < galley.count) {
            int next = galley.nextBreak(end);
            int inked = galley.trimmed(end, next);
            double advance = galley.advance(end, next);
            if (used + advance > room && inked > end && used + galley.width(end, inked) > room) {
                break;
            }
            used += advance;
            end = next;
            double hyphen = galley.hyphenWidthBefore(end);
            fitting = hyphen == 0 || used + hyphen <= room ? end : fitting;
        }
        return fitting;
    }

    private int fillWithLongWord(ShapedParagraph galley, int from, double room, double height) {
        if (longWords == LongWords.STICK_OUT) {
            return galley.nextBreak(from);
        }
        FlowShape current = frames.get(frame);
        boolean narrowPlace = room < Math.min(4 * height, current.bounds().width() / 2);
        if (longWords == LongWords.WAIT_FOR_ROOM || (narrowPlace && current instanceof PolygonFlowShape)) {
            return from;
        }
        int end = from;
        while (end < galley.count && galley.width(from, galley.endOfLetter(end)) * scale <= room + TOLERANCE) {
            end = galley.endOfLetter(end);
        }
        return end;
    }

    private static int spacesIn(Line line) {
        int spaces = 0;
        for (int i = line.from; i < line.to; i++) {
            spaces += line.galley.isSpace(i) ? 1 : 0;
        }
        return spaces;
    }

    private String textFrom(int paragraph, int glyph) {
        StringJoiner rest = new StringJoiner(" ");
        for (int i = paragraph; i < galleys.size(); i++) {
            ShapedParagraph galley = galleys.get(i);
            rest.add(galley.source(i == paragraph ? glyph : 0, galley.count));
        }
        return rest.toString().strip();
    }
}
