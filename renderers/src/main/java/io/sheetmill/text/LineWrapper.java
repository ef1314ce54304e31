package io.sheetmill.text;

import io.sheetmill.scene.Box;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/**
 * Breaks paragraphs into lines that fill some shapes, at one scale. Shrinking text to fit takes one of these for each
 * scale that is tried.
 */
final class LineWrapper {
    /** Text that is exactly as wide or high as its shape fits, whatever rounding has done. */
    static final double TOLERANCE = 1e-4;

    /** What becomes of a word that is too long for a line. */
    enum LongWords {
        WAIT_FOR_ROOM,
        STICK_OUT,
        BREAK
    }

    /** The glyphs of a line without its trailing spaces, and the interval that they are aligned in. */
    private record Line(
            ShapedParagraph shaped, int from, int to, double left, double room, double baseline, boolean last) {}

    private final List<ShapedParagraph> shapedParagraphs;
    private final List<FlowShape> shapes;
    private final double scale;
    private final LongWords longWords;
    private final double skip;
    private final List<Line> lines = new ArrayList<>();
    private int shapeIndex;
    private double top;
    private String lost = "";

    private String cutWord = "";

    /** Starts {@code skip} below the top of the first shape. */
    LineWrapper(
            List<ShapedParagraph> shapedParagraphs,
            List<FlowShape> shapes,
            double scale,
            LongWords longWords,
            double skip) {
        this.skip = skip;
        this.shapedParagraphs = shapedParagraphs;
        this.shapes = shapes;
        this.scale = scale;
        this.longWords = longWords;
        this.top = shapes.isEmpty() ? 0 : shapes.get(0).bounds().y() + skip;
        for (int i = 0; i < shapedParagraphs.size(); i++) {
            int reached = wrap(shapedParagraphs.get(i));
            if (shapeIndex == shapes.size()) {
                lost = textFrom(i, reached);
                break;
            }
        }
    }

    boolean fits() {
        return lost.isEmpty();
    }

    /** Returns the first word that has been broken for being too long, or nothing. */
    String cutWord() {
        return cutWord;
    }

    double skip() {
        return skip;
    }

    LineWrapper skipping(double height) {
        return new LineWrapper(shapedParagraphs, shapes, scale, longWords, height);
    }

    /** Returns the room below the last line, or 0 if the text has gone on to a second shape. */
    double spareHeight() {
        return shapeIndex > 0 || shapes.isEmpty()
                ? 0
                : Math.max(0, shapes.get(0).bounds().bottom() - top);
    }

    double firstBaseline() {
        return lines.isEmpty() ? 0 : lines.get(0).baseline;
    }

    /** Draws the lines, lowered by {@code drop}. */
    LaidOutText draw(double drop) {
        TextNodeBuilder builder = new TextNodeBuilder(scale);
        for (Line line : lines) {
            ShapedParagraph shaped = line.shaped;
            double spare = line.room - (shaped.width(line.from, line.to) + shaped.hyphenWidthBefore(line.to)) * scale;
            int spaces = shaped.paragraph.align() == Align.JUSTIFY && !line.last && spare > 0 ? spacesIn(line) : 0;
            double x = line.left + (spaces > 0 ? 0 : spare * shaped.paragraph.leftShare());
            ShapedParagraph hyphen = shaped.hyphenBefore(line.to);
            boolean hyphenLeads = hyphen != null && shaped.paragraph.rightToLeft();
            double start = hyphenLeads ? x + shaped.hyphenWidthBefore(line.to) * scale : x;
            double end = builder.line(
                    shaped, line.from, line.to, start, line.baseline + drop, spaces > 0 ? spare / spaces : 0);
            if (hyphen != null) {
                builder.line(hyphen, 0, hyphen.count, hyphenLeads ? x : end, line.baseline + drop, 0);
            }
        }
        return builder.finish(lost);
    }

    /** Sets a paragraph for as long as there are shapes, and returns the glyph that it got to. */
    private int wrap(ShapedParagraph shaped) {
        LineBox strut = shaped.strut();
        LineBox box = strut;
        int from = 0;
        while (shapeIndex < shapes.size()) {
            Box bounds = shapes.get(shapeIndex).bounds();
            double height = box.height() * scale;
            if (!(top + height * FlowShape.COVER <= bounds.bottom() + TOLERANCE)) {
                nextShape();
                continue;
            }
            int linesBefore = lines.size();
            int to = fillRow(shaped, from, box);
            LineBox needed = shaped.lineBox(from, to, box);
            if (!box.holds(needed)) {
                lines.subList(linesBefore, lines.size()).clear();
                box = needed;
            } else if (to > from || shaped.count == 0) {
                top += height;
                if (to == shaped.count) {
                    return to;
                }
                from = to;
                box = strut;
            } else if (shapes.get(shapeIndex) instanceof FlowShape.Rectangle) {
                nextShape();
            } else {
                // Lines without height would never get past a narrow place.
                top += Math.max(height, bounds.height() / 1000);
            }
        }
        return from;
    }

    private void nextShape() {
        if (++shapeIndex < shapes.size()) {
            top = shapes.get(shapeIndex).bounds().y();
        }
    }

    /** Fills each interval at the current height, and returns the glyph that it got to. */
    private int fillRow(ShapedParagraph shaped, int start, LineBox box) {
        Paragraph paragraph = shaped.paragraph;
        double height = box.height() * scale;
        double baseline = top + box.above() * scale;
        double[] ends = shapes.get(shapeIndex).intervals(top, height);
        int from = start;
        for (int i = 0; i < ends.length && (from < shaped.count || i == 0); i += 2) {
            int at = paragraph.rightToLeft() ? ends.length - 2 - i : i;
            double indent = from == 0 ? paragraph.indent() * scale : 0;
            double room = ends[at + 1] - ends[at] - indent;
            int to = fill(shaped, from, (room + TOLERANCE) / scale);
            if (to == from && from < shaped.count) {
                to = fillWithLongWord(shaped, from, room, height);
            }
            if (to > from || shaped.count == 0) {
                double left = paragraph.rightToLeft() ? ends[at] : ends[at] + indent;
                lines.add(new Line(shaped, from, shaped.trimmed(from, to), left, room, baseline, to == shaped.count));
            }
            from = to;
        }
        return from;
    }

    private static int fill(ShapedParagraph shaped, int from, double room) {
        int end = from;
        int fitting = from;
        double used = 0;
        while (end < shaped.count) {
            int next = shaped.nextBreak(end);
            int visibleEnd = shaped.trimmed(end, next);
            double advance = shaped.advance(end, next);
            if (used + advance > room && visibleEnd > end && used + shaped.width(end, visibleEnd) > room) {
                break;
            }
            used += advance;
            end = next;
            double hyphen = shaped.hyphenWidthBefore(end);
            fitting = hyphen == 0 || used + hyphen <= room ? end : fitting;
        }
        return fitting;
    }

    private int fillWithLongWord(ShapedParagraph shaped, int from, double room, double height) {
        if (longWords == LongWords.STICK_OUT) {
            return shaped.nextBreak(from);
        }
        FlowShape current = shapes.get(shapeIndex);
        boolean narrowPlace = room < Math.min(4 * height, current.bounds().width() / 2);
        if (longWords == LongWords.WAIT_FOR_ROOM || (narrowPlace && current instanceof PolygonFlowShape)) {
            return from;
        }
        int end = from;
        while (end < shaped.count && shaped.width(from, shaped.endOfLetter(end)) * scale <= room + TOLERANCE) {
            end = shaped.endOfLetter(end);
        }
        if (cutWord.isEmpty() && end > from) {
            cutWord = shaped.source(from, shaped.nextBreak(from)).strip();
        }
        return end;
    }

    private static int spacesIn(Line line) {
        int spaces = 0;
        for (int i = line.from; i < line.to; i++) {
            spaces += line.shaped.isSpace(i) ? 1 : 0;
        }
        return spaces;
    }

    private String textFrom(int paragraph, int glyph) {
        StringJoiner rest = new StringJoiner(" ");
        for (int i = paragraph; i < shapedParagraphs.size(); i++) {
            ShapedParagraph shaped = shapedParagraphs.get(i);
            rest.add(shaped.source(i == paragraph ? glyph : 0, shaped.count));
        }
        return rest.toString().strip();
    }
}
