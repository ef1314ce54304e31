package io.sheetmill.format.pinout;

import io.sheetmill.format.input.FormatInputs;
import io.sheetmill.problem.Origin;
import io.sheetmill.problem.Problems;
import io.sheetmill.scene.Box;
import io.sheetmill.scene.Colour;
import io.sheetmill.scene.Group;
import io.sheetmill.scene.Node;
import io.sheetmill.scene.Stroke;
import io.sheetmill.text.Align;
import io.sheetmill.text.Paragraph;
import io.sheetmill.text.Spacing;
import io.sheetmill.text.Span;
import io.sheetmill.text.TextPaint;
import io.sheetmill.text.TextStyle;
import io.sheetmill.text.font.FontRequest;
import io.sheetmill.text.font.FontStack;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Typesets the text of a pinout's cells in the font of a theme. */
final class PinoutTypesetter {
    private static final Pattern LINE_BREAK = Pattern.compile("\\\\n|\n");
    private static final Pattern SPACES = Pattern.compile("\\s+");

    private final FormatInputs inputs;
    private final Problems problems;
    private final Map<FontRequest, FontStack> fonts = new HashMap<>();

    PinoutTypesetter(FormatInputs inputs, Problems problems) {
        this.inputs = inputs;
        this.problems = problems;
    }

    /** Sets a text box's text, whose lines lie two fifths of its height apart. */
    Node inBox(PinoutCell text, PinoutTheme theme, Box box, BoxJustification justification) {
        return lines(
                text,
                theme,
                justification.align(),
                justification.anchorIn(box),
                justification.baselineIn(box, theme.fontSize()),
                box.height() * 2 / 5);
    }

    /** Sets a cell's lines {@code step} apart, evenly above and below {@code baseline}. */
    Node lines(PinoutCell text, PinoutTheme theme, Align align, double x, double baseline, double step) {
        if (text.isBlank()) {
            return Group.EMPTY;
        }
        TextStyle style = style(theme, theme.fontSize(), theme.fontColour(), theme.fontOutline());
        String[] lines = LINE_BREAK.split(text.text(), -1);
        List<Node> nodes = new ArrayList<>();
        for (int i = 0; i < lines.length; i++) {
            double y = baseline + (i - (lines.length - 1) / 2.0) * step;
            nodes.add(line(List.of(span(lines[i], style)), align, x, y, text.origin()));
        }
        return Group.of(nodes);
    }

    Node line(List<Span> spans, Align align, double x, double baseline, Origin origin) {
        if (spans.stream()
                .allMatch(span -> span.text().isEmpty() || span.style().size() == 0)) {
            return Group.EMPTY;
        }
        Paragraph paragraph = new Paragraph(spans, spans.get(0).style(), align, false, 0);
        return inputs.svgLoader()
                .typesetter()
                .lines(List.of(paragraph), x, baseline, problems.at(origin))
                .node();
    }

    TextStyle style(PinoutTheme theme, double size, Colour fill, @Nullable Stroke edge) {
        Problems atFont = problems.at(theme.get(ThemeAttribute.FONT).origin());
        FontStack stack =
                fonts.computeIfAbsent(theme.font(), font -> inputs.fonts().select(font, atFont));
        return new TextStyle(stack, size, size, Spacing.NORMAL, 0, false, new TextPaint(fill, edge, false, Set.of()));
    }

    /** White space collapses, as it does in SVG. */
    static Span span(String text, TextStyle style) {
        return new Span(SPACES.matcher(text.strip()).replaceAll(" "), style);
    }
}
