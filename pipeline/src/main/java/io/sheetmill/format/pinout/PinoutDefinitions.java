package io.sheetmill.format.pinout;

import io.sheetmill.problem.ProblemException;
import io.sheetmill.problem.Problems;
import io.sheetmill.scene.Colour;
import io.sheetmill.table.Words;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The themes, wires, groups and page that a pinout's commands above {@code DRAW} define. */
final class PinoutDefinitions {
    /** Those besides the {@link ThemeAttribute}s. */
    static final List<String> COMMANDS =
            List.of("LABELS", "LABEL", "TYPE", "WIRE", "GROUP", "BOX", "TEXT FONT", "PAGE", "DPI");

    private static final List<String> FIXED_LABELS = List.of("DEFAULT", "TYPE", "GROUP");
    private static final String LABELS_HINT = "write LABELS, DEFAULT, TYPE, GROUP, and a name for each pin column";

    private final PinoutTheme defaults = new PinoutTheme(null);
    private final List<PinoutTheme> labels = new ArrayList<>();
    private final Map<String, PinoutTheme> texts = new LinkedHashMap<>(Map.of("DEFAULT", defaults));
    private final Map<String, BoxTheme> boxes = new LinkedHashMap<>();
    private final Map<String, Colour> groups = new LinkedHashMap<>();
    private final Map<PinType, Colour> types = new EnumMap<>(PinType.class);
    private final Map<PinWire.Kind, PinWire> wires = new EnumMap<>(PinWire.Kind.class);
    private PinoutPage page = PinoutPage.USUAL;

    /** Returns false if the command is not of this phase. */
    boolean run(PinoutCommand command, Problems problems) {
        PinoutCell first = command.cell(1);
        switch (command.name()) {
            case "LABELS", "LABEL" -> label(command);
            case "TYPE" -> types.put(first.choice(PinType.IO, "pin type"), colourOf(command));
            case "WIRE" -> {
                PinWire.Kind kind = first.choice(PinWire.Kind.DIGITAL, "wire");
                wires.put(
                        kind,
                        new PinWire(kind, colourOf(command), command.cell(4).size(1)));
            }
            case "GROUP" -> groups.put(nameOf(command), colourOf(command));
            case "BOX" -> boxes.put(nameOf(command), BoxTheme.of(command, defaults));
            case "TEXT FONT" -> texts.put(nameOf(command), textThemeOf(command));
            case "PAGE" -> page = page.on(first);
            case "DPI" -> page = page.at(first);
            default -> {
                ThemeAttribute attribute = command.cell(0).among(ThemeAttribute.class);
                if (attribute == null) {
                    return false;
                }
                set(attribute, command, problems);
            }
        }
        return true;
    }

    PinoutPage page() {
        return page;
    }

    List<PinoutTheme> columns() {
        return labels.subList(Math.min(FIXED_LABELS.size(), labels.size()), labels.size());
    }

    PinoutTheme text(PinoutCell name) {
        return name.isBlank() ? defaults : find(texts, name, "text theme");
    }

    BoxTheme box(PinoutCell name) {
        return find(boxes, name.or(new PinoutCell("STD", name.origin())), "box");
    }

    Colour colourOf(PinType type) {
        return types.getOrDefault(type, Colour.BLACK);
    }

    PinWire wire(PinWire.Kind kind) {
        return wires.getOrDefault(kind, new PinWire(kind, Colour.BLACK, 1));
    }

    @Nullable
    Colour group(PinoutCell name) {
        return name.isBlank() ? null : find(groups, name, "group");
    }

    private void label(PinoutCommand command) {
        if (!labels.isEmpty()) {
            throw new ProblemException(
                    command.cell(0).origin(), "LABELS is given twice", "name all columns in one row");
        }
        for (int i = 0; i < FIXED_LABELS.size(); i++) {
            if (!command.cell(i + 1).is(FIXED_LABELS.get(i))) {
                throw command.cell(i + 1).isNot(FIXED_LABELS.get(i), LABELS_HINT);
            }
        }
        for (PinoutCell name : command.cellsFrom(1)) {
            PinoutTheme theme = labels.isEmpty() ? defaults : new PinoutTheme(defaults);
            labels.add(theme);
            texts.put(name.text(), theme);
        }
    }

    private void set(ThemeAttribute attribute, PinoutCommand command, Problems problems) {
        defaults.set(attribute, command.cell(1).required("the default " + attribute));
        List<PinoutCell> values = command.cellsFrom(1);
        for (int i = 1; i < values.size(); i++) {
            if (i >= labels.size()) {
                problems.warn(
                        values.get(i).origin(), "there are more values than themes", LABELS_HINT + ", above this");
                return;
            }
            labels.get(i).set(attribute, values.get(i));
        }
    }

    private PinoutTheme textThemeOf(PinoutCommand command) {
        return PinoutTheme.of(
                command,
                defaults,
                ThemeAttribute.FONT,
                ThemeAttribute.FONT_SIZE,
                ThemeAttribute.FONT_OUTLINE,
                ThemeAttribute.FONT_COLOR,
                ThemeAttribute.FONT_SLANT,
                ThemeAttribute.FONT_BOLD,
                ThemeAttribute.FONT_STRETCH);
    }

    private static String nameOf(PinoutCommand command) {
        return command.cell(1).required("the name").text();
    }

    private static Colour colourOf(PinoutCommand command) {
        return command.cell(2).colour(Colour.BLACK, command.cell(3));
    }

    private static <T> T find(Map<String, T> defined, PinoutCell name, String what) {
        return Words.find(name.text(), defined.keySet(), name.origin())
                .map(defined::get)
                .orElseThrow(() -> new ProblemException(name.unknown(what, defined.keySet()), null));
    }
}
