package io.sheetmill.format.pinout;

import io.sheetmill.scene.Colour;
import io.sheetmill.scene.Stroke;
import io.sheetmill.text.font.FontRequest;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The colours and the font of a pin column, a box or a text. Its blanks are filled from the default theme. */
final class PinoutTheme {
    private static final double USUAL_FONT_SIZE = 25;

    private final Map<ThemeAttribute, PinoutCell> cells = new EnumMap<>(ThemeAttribute.class);
    private final @Nullable PinoutTheme defaults;

    PinoutTheme(@Nullable PinoutTheme defaults) {
        this.defaults = defaults;
    }

    /** Makes a theme of the arguments that follow a command's name for it. */
    static PinoutTheme of(PinoutCommand command, PinoutTheme defaults, ThemeAttribute... arguments) {
        PinoutTheme theme = new PinoutTheme(defaults);
        for (int i = 0; i < arguments.length; i++) {
            theme.set(arguments[i], command.cell(i + 2));
        }
        return theme;
    }

    void set(ThemeAttribute attribute, PinoutCell value) {
        cells.put(attribute, value);
    }

    PinoutCell get(ThemeAttribute attribute) {
        PinoutCell own = cells.getOrDefault(attribute, PinoutCell.BLANK);
        return defaults == null ? own : own.or(defaults.get(attribute));
    }

    Colour fill() {
        return get(ThemeAttribute.FILL_COLOR).colour(Colour.WHITE, get(ThemeAttribute.OPACITY));
    }

    @Nullable
    Stroke border() {
        return PinShapes.stroke(
                get(ThemeAttribute.BORDER_COLOR).colour(Colour.BLACK, get(ThemeAttribute.BORDER_OPACITY)),
                get(ThemeAttribute.BORDER_WIDTH).size(1));
    }

    double fontSize() {
        return get(ThemeAttribute.FONT_SIZE).size(USUAL_FONT_SIZE);
    }

    Colour fontColour() {
        return get(ThemeAttribute.FONT_COLOR).colour(Colour.BLACK);
    }

    @Nullable
    Stroke fontOutline() {
        return PinShapes.stroke(
                get(ThemeAttribute.FONT_OUTLINE).colour(Colour.TRANSPARENT),
                get(ThemeAttribute.FONT_OUTLINE_THICKNESS).size(0));
    }

    FontRequest font() {
        PinoutCell families = get(ThemeAttribute.FONT);
        return new FontRequest(
                families.isBlank()
                        ? List.of("sans-serif")
                        : Stream.of(families.text().split(",", -1))
                                .map(family -> family.replace("'", "").strip())
                                .toList(),
                weight(get(ThemeAttribute.FONT_BOLD)),
                get(ThemeAttribute.FONT_SLANT).choice(Slant.NORMAL, "slant") != Slant.NORMAL,
                stretch(get(ThemeAttribute.FONT_STRETCH)));
    }

    private static int weight(PinoutCell cell) {
        return switch (cell.keyword()) {
            case "", "NORMAL" -> 400;
            case "BOLD", "BOLDER" -> 700;
            case "LIGHTER" -> 100;
            default -> {
                if (!cell.text().matches("[1-9]\\d{0,2}|1000")) {
                    throw cell.isNot("a font weight", "write normal, bold, or a number from 1 to 1000");
                }
                yield Integer.parseInt(cell.text());
            }
        };
    }

    private static int stretch(PinoutCell cell) {
        String css = switch (cell.keyword()) {
            case "" -> "normal";
            case "NARROWER" -> "semi-condensed";
            case "WIDER" -> "semi-expanded";
            default -> cell.text().toLowerCase(Locale.ROOT);
        };
        return FontRequest.stretchOf(css)
                .orElseThrow(() -> cell.isNot("a font stretch", "write one such as normal, condensed or expanded"));
    }

    private enum Slant {
        NORMAL,
        ITALIC,
        OBLIQUE
    }
}
