package io.sheetmill.format.pinout;

import io.sheetmill.format.input.FormatInputs;
import io.sheetmill.format.input.PixelFormat;
import io.sheetmill.item.Deck;
import io.sheetmill.problem.Origin;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.problem.Problems;
import io.sheetmill.table.Row;
import java.util.List;
import java.util.stream.Stream;

/**
 * Recognises and opens the {@code pinout} format, whose rows are commands: first those that define themes, then, after
 * {@code DRAW}, those that draw.
 */
public final class PinoutFormat implements PixelFormat {
    public static final String NAME = "pinout";

    private static final String DRAW = "DRAW";

    /** The separator may have been misjudged from a comment, so each row is divided again at its commas. */
    @Override
    public boolean recognises(FormatInputs inputs) {
        if (inputs.options().template() != null) {
            return false;
        }
        for (Row row : inputs.table().open()) {
            PinoutCommand command = new PinoutCommand(
                    new Row(row.origin(), List.of(String.join(",", row.cells()).split(",", -1))));
            if (command.is(DRAW) || (command.isLabels() && command.cell(1).is("DEFAULT"))) {
                return true;
            } else if (!command.isSkipped() && !commandNames().contains(command.name())) {
                return false;
            }
        }
        return false;
    }

    @Override
    public Deck open(FormatInputs inputs, Problems problems) {
        PinoutDefinitions definitions = new PinoutDefinitions();
        PinoutDrawer drawer = null;
        for (Row row : inputs.table().asScript().open()) {
            PinoutCommand command = new PinoutCommand(row);
            try {
                if (drawer == null && command.is(DRAW)) {
                    drawer = new PinoutDrawer(definitions, inputs, problems);
                } else if (!command.isSkipped()
                        && !(drawer == null ? definitions.run(command, problems) : drawer.run(command))) {
                    refuse(command, drawer == null, problems);
                }
            } catch (ProblemException mistake) {
                throw mistake.orAt(row.originOf(0));
            }
        }
        Origin file = new Origin(inputs.table().name(), 0, 0);
        if (drawer == null) {
            problems.warn(file, "there is no DRAW row, so the page is empty", "put DRAW after the set-up commands");
            drawer = new PinoutDrawer(definitions, inputs, problems);
        }
        return drawer.finish(file);
    }

    /** Warns of a command that is on the wrong side of {@code DRAW}, and throws if there is no such command. */
    private static void refuse(PinoutCommand command, boolean isAbove, Problems problems) {
        PinoutCell name = command.cell(0);
        if (!commandNames().contains(command.name())) {
            throw new ProblemException(name.unknown("command", commandNames()), null);
        }
        problems.warn(
                name.origin(),
                command.name() + " is ignored " + (isAbove ? "before" : "after") + " DRAW",
                command.is(DRAW) ? "remove this row" : "move it " + (isAbove ? "below" : "above") + " that row");
    }

    private static List<String> commandNames() {
        return Stream.of(
                        PinoutDefinitions.COMMANDS,
                        PinoutCell.namesOf(ThemeAttribute.class),
                        List.of(DRAW),
                        PinoutDrawer.COMMANDS)
                .flatMap(List::stream)
                .distinct()
                .toList();
    }
}
