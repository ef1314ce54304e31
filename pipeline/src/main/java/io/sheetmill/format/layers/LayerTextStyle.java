package io.sheetmill.format.layers;

import io.sheetmill.format.input.FormatInputs;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.Problems;
import io.sheetmill.problem.Spelling;
import io.sheetmill.scene.Colour;
import io.sheetmill.table.Words;
import io.sheetmill.text.Spacing;
import io.sheetmill.text.TextPaint;
import io.sheetmill.text.TextStyle;
import io.sheetmill.text.font.FontRequest;
import io.sheetmill.text.font.FontStack;
import io.sheetmill.text.font.Fonts;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Reads a layer's {@code font}, {@code size}, {@code style} and {@code color}. */
final class LayerTextStyle {
    private static final String DEFAULT_FONT = "Impact";
    private static final double DEFAULT_SIZE = 20;
    private static final int REGULAR = 400;
    private static final int BOLD = 700;
    private static final int LIGHTEST = 100;
    private static final int HEAVIEST = 1000;
    private static final int NORMAL_STRETCH = 100;
    private static final List<String> STYLES =
            List.of("normal", "italic", "oblique", "small-caps", "bold", "bolder", "lighter");

    private LayerTextStyle() {}

    static TextStyle of(ItemLayer layer, Fonts fonts, Problems problems) {
        CellValue style = layer.value(LayerProperty.STYLE);
        int weight = REGULAR;
        boolean italic = false;
        boolean smallCaps = false;
        for (String word : Words.split(style.text().toLowerCase(Locale.ROOT))) {
            switch (word) {
                case "normal" -> {}
                case "italic", "oblique" -> italic = true;
                case "small-caps" -> smallCaps = true;
                case "bold", "bolder" -> weight = BOLD;
                case "lighter" -> weight = LIGHTEST;
                default -> weight = weightOf(new CellValue(word, style.origin()));
            }
        }
        CellValue font = layer.value(LayerProperty.FONT);
        FontStack stack = fonts.select(
                new FontRequest(familiesIn(font), weight, italic, NORMAL_STRETCH), problems.at(font.origin()));
        double size = layer.positive(LayerProperty.SIZE, DEFAULT_SIZE);
        return new TextStyle(
                stack,
                size,
                size,
                Spacing.NORMAL,
                0,
                smallCaps,
                TextPaint.of(colourOf(layer.value(LayerProperty.COLOR))));
    }

    private static int weightOf(CellValue word) {
        double weight = word.number();
        if (!(weight >= 1 && weight <= HEAVIEST)) {
            throw word.wrong(
                    "unknown style " + Problem.quote(word.text()), Spelling.hint(word.text(), STYLES, "styles"));
        }
        return (int) weight;
    }

    private static List<String> familiesIn(CellValue font) {
        List<String> families = new ArrayList<>(1);
        for (String family : font.text().split(",", -1)) {
            String name = Words.trim(family.replace('"', ' ').replace('\'', ' '));
            if (!name.isEmpty()) {
                families.add(name);
            }
        }
        return families.isEmpty() ? List.of(DEFAULT_FONT) : families;
    }

    private static Colour colourOf(CellValue given) {
        return given.isEmpty() ? Colour.BLACK : FormatInputs.colour(given.word(), given.origin());
    }
}
