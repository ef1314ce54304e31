package io.sheetmill.text;

import io.sheetmill.files.Confinement;
import io.sheetmill.problem.Problems;
import io.sheetmill.scene.Colour;
import io.sheetmill.scene.GlyphRun;
import io.sheetmill.scene.Group;
import io.sheetmill.scene.Node;
import io.sheetmill.text.font.FontRequest;
import io.sheetmill.text.font.Fonts;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Styles to set text in, and ways to read what was set. */
public final class TextSamples {
    public static final Fonts FONTS = new Fonts(List.of(), false, Confinement.NONE);
    public static final Problems NO_PROBLEMS = problem -> {
        throw new AssertionError(problem.toString());
    };
    public static final TextStyle PLAIN = style(10);

    private TextSamples() {}

    static TextStyle style(double size) {
        return TextStyle.of(FONTS.select(FontRequest.of("DejaVu Sans"), NO_PROBLEMS), size, Colour.BLACK);
    }

    static TextStyle spaced(Spacing spacing) {
        return new TextStyle(PLAIN.fonts(), 10, 12.5, spacing, 0, false, PLAIN.paint());
    }

    static TextStyle painted(TextPaint paint) {
        return new TextStyle(PLAIN.fonts(), 10, 12.5, Spacing.NORMAL, 0, false, paint);
    }

    public static List<Paragraph> paragraph(Span... spans) {
        return List.of(new Paragraph(List.of(spans), PLAIN, Align.START, false, 0));
    }

    static List<Node> parts(LaidOutText text) {
        return text.node() instanceof Group group ? group.children() : List.of(text.node());
    }

    public static List<GlyphRun> runs(LaidOutText text) {
        return parts(text).stream()
                .filter(GlyphRun.class::isInstance)
                .map(GlyphRun.class::cast)
                .toList();
    }

    /** Returns each run's characters, from left to right. */
    static List<String> texts(LaidOutText text) {
        return runs(text).stream()
                .map(run -> IntStream.range(0, run.glyphs().count())
                        .mapToObj(run.glyphs()::text)
                        .collect(Collectors.joining()))
                .toList();
    }

    static double[] baselines(LaidOutText text) {
        return runs(text).stream().mapToDouble(run -> run.placement().f()).toArray();
    }

    static double[] lefts(LaidOutText text) {
        return runs(text).stream().mapToDouble(run -> run.placement().e()).toArray();
    }
}
