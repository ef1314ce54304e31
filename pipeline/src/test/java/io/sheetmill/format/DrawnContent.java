package io.sheetmill.format;

import io.sheetmill.scene.Box;
import io.sheetmill.scene.Colour;
import io.sheetmill.scene.Figure;
import io.sheetmill.scene.GlyphRun;
import io.sheetmill.scene.Group;
import io.sheetmill.scene.Node;
import io.sheetmill.scene.Paint;
import io.sheetmill.scene.Picture;
import io.sheetmill.scene.Transform;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What a node draws, from the bottom up, in a form that is easy to compare. */
final class DrawnContent {
    /** A shape's fill, as six hex digits or "gradient". */
    final List<String> fills = new ArrayList<>();

    final List<Box> shapes = new ArrayList<>();
    final List<Integer> pictureWidths = new ArrayList<>();

    private final List<Glyph> glyphs = new ArrayList<>();

    /** The ink of all text. */
    Box ink = Box.NONE;

    private record Glyph(String text, String font, String fill, double baseline) {}

    DrawnContent(Node node) {
        visit(node, Transform.IDENTITY);
    }

    /** Returns the text without its spaces, and with a bar wherever the baseline changes. */
    String text() {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < glyphs.size(); i++) {
            boolean isNewLine = i > 0
                    && Math.abs(glyphs.get(i).baseline() - glyphs.get(i - 1).baseline()) > 0.01;
            text.append(isNewLine ? "|" : "").append(glyphs.get(i).text());
        }
        return text.toString();
    }

    List<Double> baselines() {
        return glyphs.stream()
                .map(glyph -> Math.rint(glyph.baseline()))
                .distinct()
                .toList();
    }

    String bold() {
        return textWhere(glyph -> glyph.font().contains("Bold"));
    }

    String italic() {
        return textWhere(glyph -> glyph.font().contains("Oblique"));
    }

    String textIn(String fill) {
        return textWhere(glyph -> glyph.fill().equals(fill));
    }

    private String textWhere(Predicate<Glyph> test) {
        return glyphs.stream().filter(test).map(Glyph::text).collect(Collectors.joining());
    }

    private void visit(Node node, Transform outer) {
        if (node instanceof Group group) {
            group.children().forEach(child -> visit(child, group.transform().then(outer)));
        } else if (node instanceof Figure figure) {
            fills.add(nameOf(figure.fill()));
            shapes.add(rounded(outer.apply(figure.bounds())));
        } else if (node instanceof Picture picture) {
            pictureWidths.add(picture.bitmap().width());
        } else if (node instanceof GlyphRun run) {
            ink = ink.union(outer.apply(run.bounds()));
            double baseline = run.placement().then(outer).y(0, 0);
            for (int i = 0; i < run.glyphs().count(); i++) {
                String text = run.glyphs().text(i);
                if (!text.isBlank()) {
                    glyphs.add(new Glyph(text, run.glyphs().typeface().postScriptName(), nameOf(run.fill()), baseline));
                }
            }
        }
    }

    static Box rounded(Box box) {
        return new Box(
                (int) Math.rint(box.x()), (int) Math.rint(box.y()), Math.rint(box.width()), Math.rint(box.height()));
    }

    private static String nameOf(@Nullable Paint paint) {
        if (paint instanceof Colour colour) {
            return HexFormat.of().toHexDigits(colour.argb()).substring(2);
        }
        return paint == null ? "none" : "gradient";
    }
}
