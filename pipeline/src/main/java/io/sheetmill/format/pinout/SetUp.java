package io.sheetmill.format.pinout;

import io.sheetmill.problem.ProblemException;
import io.sheetmill.problem.Problems;
import io.sheetmill.scene.Colour;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the commands above {@code DRAW} define. */
final class SetUp {
    /** Those besides the {@link Attribute}s. */
    static final List<String> COMMANDS =
            List.of("LABELS", "LABEL", "TYPE", "WIRE", "GROUP", "BOX", "TEXT FONT", "PAGE", "DPI");

    private static final List<String> FIXED_LABELS = List.of("DEFAULT", "TYPE", "GROUP");
    private static final String LABELS_HINT = "write LABELS, DEFAULT, TYPE, GROUP, and a name for each pin column";

    private final Theme defaults = new Theme(null);
    private final List<Theme> labels = new ArrayList<>();
    private final Map<String, Theme> texts = new LinkedHashMap<>(Map.of("DEFAULT", defaults));
    private final Map<String, BoxTheme> boxes = new LinkedHashMap<>();
    private final Map<String, Colour> groups = new LinkedHashMap<>();
    private final Map<PinType, Colour> types = new EnumMap<>(PinType.class);
    private final Map<Wire.Kind, Wire> wires = new EnumMap<>(Wire.Kind.class);
    private Page page = Page.USUAL;

    /** Returns false if the command is not of this phase. */
    boolean run(Command command, Problems problems) {
        Cell first = command.cell(1);
        switch (command.name()) {
            case "LABELS", "LABEL" -> label(command);
            case "TYPE" -> types.put(first.choice(PinType.IO, "pin type"), colourOf(command));
            case "WIRE" -> {
                Wire.Kind kind = first.choice(Wire.Kind.DIGITAL, "wire");
                wires.put(
                        kind, new Wire(kind, colourOf(command), command.cell(4).size(1)));
            }
            case "GROUP" -> groups.put(nameOf(command), colourOf(command));
            case "BOX" -> boxes.put(nameOf(command), BoxTheme.of(command, defaults));
            case "TEXT FONT" -> texts.put(nameOf(command), textThemeOf(command));
            case "PAGE" -> page = page.on(first);
            case "DPI" -> page = page.at(first);
            default -> {
                Attribute attribute = command.cell(0).among(Attribute.class);
                if (attribute == null) {
                    return false;
                }
                set(attribute, command, problems);
            }
        }
        return true;
    }

    Page page() {
        return page;
    }

    List<Theme> columns() {
        return labels.subList(Math.min(FIXED_LABELS.size(), labels.size()), labels.size());
    }

    Theme text(Cell name) {
        return name.isBlank() ? defaults : find(texts, name, "text theme");
    }

    BoxTheme box(Cell name) {
        return find(boxes, name.or(new Cell("STD", name.origin())), "box");
    }

    Colour colourOf(PinType type) {
        return types.getOrDefault(type, Colour.BLACK);
    }

    Wire wire(Wire.Kind kind) {
        return wires.getOrDefault(kind, new Wire(kind, Colour.BLACK, 1));
    }

    @Nullable
    Colour group(Cell name) {
        return name.isBlank() ? null : find(groups, name, "group");
    }

    private void label(Command command) {
        if (!labels.isEmpty()) {
            throw new ProblemException(
                    command.cell(0).origin(), "LABELS is given twice", "name all columns in one row");
        }
        for (int i = 0; i < FIXED_LABELS.size(); i++) {
            if (!command.cell(i + 1).is(FIXED_LABELS.get(i))) {
                throw command.cell(i + 1).isNot(FIXED_LABELS.get(i), LABELS_HINT);
            }
        }
        for (Cell name : command.cellsFrom(1)) {
            Theme theme = labels.isEmpty() ? defaults : new Theme(defaults);
            labels.add(theme);
            texts.put(name.text(), theme);
        }
    }

    private void set(Attribute attribute, Command command, Problems problems) {
        defaults.set(attribute, command.cell(1).required("the default " + attribute));
        List<Cell> values = command.cellsFrom(1);
        for (int i = 1; i < values.size(); i++) {
            if (i >= labels.size()) {
                problems.warn(
                        values.get(i).origin(), "there are more values than themes", LABELS_HINT + ", above this");
                return;
            }
            labels.get(i).set(attribute, values.get(i));
        }
    }

    private Theme textThemeOf(Command command) {
        return Theme.of(
                command,
                defaults,
                Attribute.FONT,
                Attribute.FONT_SIZE,
                Attribute.FONT_OUTLINE,
                Attribute.FONT_COLOR,
                Attribute.FONT_SLANT,
                Attribute.FONT_BOLD,
                Attribute.FONT_STRETCH);
    }

    private static String nameOf(Command command) {
        return command.cell(1).required("the name").text();
    }

    private static Colour colourOf(Command command) {
        return command.cell(2).colour(Colour.BLACK, command.cell(3));
    }

    private static <T> T find(Map<String, T> defined, Cell name, String what) {
        T found = defined.get(name.text());
        if (found == null) {
            throw new ProblemException(name.unknown(what, defined.keySet()), null);
        }
        return found;
    }
}
