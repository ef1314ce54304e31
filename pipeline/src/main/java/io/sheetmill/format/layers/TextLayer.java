package io.sheetmill.format.layers;

import io.sheetmill.problem.Problems;
import io.sheetmill.scene.Box;
import io.sheetmill.scene.Group;
import io.sheetmill.scene.Node;
import io.sheetmill.text.Align;
import io.sheetmill.text.Paragraph;
import io.sheetmill.text.Span;
import io.sheetmill.text.TextStyle;
import io.sheetmill.text.Typesetter;
import io.sheetmill.text.font.FontMetrics;
import io.sheetmill.text.font.Fonts;
import java.util.ArrayList;
import java.util.List;

/** Typesets a layer of the type {@code text} or {@code textbox}, measuring it as an HTML canvas does. */
final class TextLayer {
    private static final double LEADING = 1.2;
    private static final double HANGING_SHARE = 0.8;
    private static final EnumKeywords<Alignment> ALIGNMENTS = new EnumKeywords<>(Alignment.values());
    private static final EnumKeywords<Baseline> BASELINES = new EnumKeywords<>(Baseline.values());

    private enum Alignment {
        LEFT,
        CENTER,
        RIGHT
    }

    private enum Baseline {
        TOP,
        HANGING,
        MIDDLE,
        ALPHABETIC,
        IDEOGRAPHIC,
        BOTTOM
    }

    private final Typesetter typesetter;
    private final ItemLayer layer;
    private final TextStyle style;
    private final CellValue text;
    private final Problems problems;

    TextLayer(ItemLayer layer, Typesetter typesetter, Fonts fonts, Problems problems) {
        this.typesetter = typesetter;
        this.layer = layer;
        this.style = LayerTextStyle.of(layer, fonts, problems);
        this.text = layer.value(LayerProperty.VAL);
        this.problems = problems.at(text.origin());
    }

    LayerContent line() {
        String line = String.join(" ", paragraphs());
        Node node = set(line, Align.START, drop(Baseline.TOP));
        return new LayerContent(node, new Box(0, 0, widthOf(line), naturalHeight()));
    }

    LayerContent box() {
        double width = layer.positive(LayerProperty.WIDTH, Double.NaN);
        double lineHeight = layer.positive(LayerProperty.LINE_HEIGHT, LEADING * naturalHeight());
        Align align = align();
        double drop = drop(Baseline.BOTTOM);
        List<Node> lines = new ArrayList<>();
        for (String paragraph : paragraphs()) {
            for (String line : wrapped(paragraph, width)) {
                lines.add(set(line, align, drop + lines.size() * lineHeight));
            }
        }
        double left = align == Align.START ? 0 : align == Align.MIDDLE ? -width / 2 : -width;
        return new LayerContent(Group.of(lines), new Box(left, 0, width, lines.size() * lineHeight));
    }

    private List<String> paragraphs() {
        return text.text().replace('\t', ' ').lines().toList();
    }

    /** Breaks only at spaces, where the typesetter would also break after hyphens and slashes. */
    private List<String> wrapped(String paragraph, double width) {
        List<String> lines = new ArrayList<>();
        int start = 0;
        int end = endOfWord(paragraph, 0);
        double used = widthOf(paragraph.substring(0, end));
        while (end < paragraph.length()) {
            int next = endOfWord(paragraph, end + 1);
            used += widthOf(paragraph.substring(end, next));
            if (used > width) {
                lines.add(paragraph.substring(start, end));
                start = end + 1;
                used = widthOf(paragraph.substring(start, next));
            }
            end = next;
        }
        lines.add(paragraph.substring(start));
        return lines;
    }

    private static int endOfWord(String paragraph, int from) {
        int end = from;
        while (end < paragraph.length() && !Character.isWhitespace(paragraph.charAt(end))) {
            end++;
        }
        return end;
    }

    private Node set(String line, Align align, double baseline) {
        return line.isEmpty()
                ? Group.EMPTY
                : typesetter
                        .lines(List.of(Paragraph.of(line, style, align)), 0, baseline, problems)
                        .node();
    }

    private double widthOf(String words) {
        return words.isEmpty() ? 0 : typesetter.measure(List.of(new Span(words, style)));
    }

    private double naturalHeight() {
        return LEADING * widthOf("M");
    }

    private Align align() {
        CellValue given = layer.value(LayerProperty.TEXT_ALIGN);
        return switch (given.isEmpty() ? Alignment.LEFT : ALIGNMENTS.read(given, "alignment")) {
            case LEFT -> Align.START;
            case CENTER -> Align.MIDDLE;
            case RIGHT -> Align.END;
        };
    }

    /** Returns how far below a line's anchor its letters stand. */
    private double drop(Baseline otherwise) {
        CellValue given = layer.value(LayerProperty.BASELINE);
        FontMetrics metrics = style.fonts().metrics();
        double ems = switch (given.isEmpty() ? otherwise : BASELINES.read(given, "baseline")) {
            case TOP -> metrics.ascent();
            case HANGING -> HANGING_SHARE * metrics.ascent();
            case MIDDLE -> (metrics.ascent() - metrics.descent()) / 2;
            case ALPHABETIC -> 0;
            case IDEOGRAPHIC, BOTTOM -> -metrics.descent();
        };
        return ems * style.size();
    }
}
