package io.sheetmill.format.strips;

import io.sheetmill.batch.toml.TomlValue;
import io.sheetmill.format.input.FormatInputs;
import io.sheetmill.problem.Problems;
import io.sheetmill.scene.Box;
import io.sheetmill.scene.Colour;
import io.sheetmill.text.font.FontStack;
import java.util.List;
import java.util.Map;

/** Reads a slot from an {@code item} table of a style file, with the defaults that its layout has for its type. */
record StripSlotReader(TomlValue item) {
    static final List<String> TYPES =
            List.of("text", "colortext", "vertitext", "doubletext_nl", "doubletext", "figure");

    private static final List<String> KEYS = List.of(
            "type",
            "position",
            "width",
            "height",
            "horizontal_align",
            "vertical_align",
            "font",
            "color",
            "offset",
            "minimum_point",
            "space",
            "horizontal_align_down",
            "horizontal_align_right",
            "prior",
            "minimum_diff",
            "maximum_diff",
            "keep_aspect_ratio");
    private static final List<String> ACROSS = List.of("left", "center", "right");
    private static final List<String> DOWN = List.of("top", "center", "bottom");
    private static final int MOST_PIXELS = 100_000;

    static StripSlot read(
            TomlValue own,
            TomlValue layout,
            Map<String, TomlValue> aliases,
            StripStyleAssets assets,
            Problems problems) {
        String type = TYPES.get(own.require("type").choice(TYPES));
        TomlValue item = layout.find("default_" + type).map(own::over).orElse(own);
        item.warnOfKeysBeyond(KEYS, problems);
        StripSlotReader reader = new StripSlotReader(item);
        return type.equals("figure")
                ? new FigureSlot(reader.place(), reader.isOn("keep_aspect_ratio", true), aliases, assets)
                : reader.textSlot(type, reader.fitter(assets, problems));
    }

    private StripSlot textSlot(String type, SlotTextFitter fitter) {
        AlignedBox place = place();
        double space = number("space", -MOST_PIXELS, 0);
        return switch (type) {
            case "colortext" -> new ColouredTextSlot(place, fitter);
            case "vertitext" -> new VerticalTextSlot(place, fitter, space);
            case "doubletext_nl" ->
                TwoLineTextSlot.in(place, space, share("horizontal_align_down", ACROSS, place.across()), fitter);
            case "doubletext" ->
                new SideBySideTextSlot(
                        place,
                        fitter,
                        space,
                        share("horizontal_align_right", ACROSS, 0),
                        !isOn("prior", false),
                        (int) number("minimum_diff", -MOST_PIXELS, 0),
                        (int) number("maximum_diff", 0, MOST_PIXELS));
            default -> new TextSlot(place, fitter);
        };
    }

    private AlignedBox place() {
        TomlValue position = item.require("position");
        if (position.kind() != TomlValue.Kind.ARRAY || position.children().size() != 2) {
            throw position.wrong("write two numbers, as in [10, 20]");
        }
        Box box = new Box(
                position.children().get(0).number(-MOST_PIXELS, MOST_PIXELS),
                position.children().get(1).number(-MOST_PIXELS, MOST_PIXELS),
                item.require("width").number(1, MOST_PIXELS),
                item.require("height").number(1, MOST_PIXELS));
        return new AlignedBox(box, share("horizontal_align", ACROSS, 0), share("vertical_align", DOWN, 0));
    }

    private SlotTextFitter fitter(StripStyleAssets assets, Problems problems) {
        FontStack font = item.find("font")
                .map(name -> assets.font(name.text(), name.origin(), problems))
                .orElseGet(() -> assets.font("sans-serif", item.origin(), problems));
        return new SlotTextFitter(
                assets.typesetter(),
                font,
                item.find("color")
                        .map(name -> FormatInputs.colour(name.text(), name.origin()))
                        .orElse(Colour.BLACK),
                item.find("offset").map(offset -> offset.number(-10, 10)).orElse(0.0),
                Math.max(1, (int) Math.ceil(number("minimum_point", 0, 1))));
    }

    private double number(String key, int least, double byDefault) {
        return item.find(key).map(value -> value.number(least, MOST_PIXELS)).orElse(byDefault);
    }

    private double share(String key, List<String> names, double byDefault) {
        return item.find(key).map(value -> value.choice(names) / 2.0).orElse(byDefault);
    }

    private boolean isOn(String key, boolean byDefault) {
        return item.find(key).map(TomlValue::isOn).orElse(byDefault);
    }
}
