package io.sheetmill.format.pinout;

import io.sheetmill.format.input.FormatInputs;
import io.sheetmill.item.Deck;
import io.sheetmill.problem.Origin;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.problem.Problems;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs a pinout's commands in order: those above {@code DRAW} as definitions, and those below it as drawing. */
final class PinoutInterpreter {
    private static final String DRAW = "DRAW";

    private final FormatInputs inputs;
    private final Problems problems;
    private final PinoutDefinitions definitions = new PinoutDefinitions();
    private @Nullable PinoutDrawer drawer;

    PinoutInterpreter(FormatInputs inputs, Problems problems) {
        this.inputs = inputs;
        this.problems = problems;
    }

    static boolean isKnown(PinoutCommand command) {
        return names().contains(command.name());
    }

    void run(PinoutCommand command) {
        if (command.isSkipped()) {
            return;
        }
        PinoutCell name = command.cell(0);
        try {
            if (drawer == null && command.is(DRAW)) {
                drawer = new PinoutDrawer(definitions, inputs, problems);
            } else if (drawer == null ? !definitions.run(command, problems) : !drawer.run(command)) {
                refuse(command);
            }
        } catch (ProblemException mistake) {
            throw mistake.orAt(name.origin());
        }
    }

    Deck finish(Origin file) {
        if (drawer == null) {
            problems.warn(file, "there is no DRAW row, so the page is empty", "put DRAW after the set-up commands");
            drawer = new PinoutDrawer(definitions, inputs, problems);
        }
        return drawer.finish(file);
    }

    private void refuse(PinoutCommand command) {
        PinoutCell name = command.cell(0);
        if (!isKnown(command)) {
            throw new ProblemException(name.unknown("command", names()), null);
        }
        problems.warn(
                name.origin(),
                command.name() + " is ignored " + (drawer == null ? "before" : "after") + " DRAW",
                command.is(DRAW) ? "remove this row" : "move it " + (drawer == null ? "below" : "above") + " that row");
    }

    private static List<String> names() {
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
