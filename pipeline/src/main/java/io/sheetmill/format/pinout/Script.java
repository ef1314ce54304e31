package io.sheetmill.format.pinout;

import io.sheetmill.format.pixel.FormatInputs;
import io.sheetmill.item.Deck;
import io.sheetmill.problem.Origin;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.problem.Problems;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Hands each command to the phase that it belongs to. */
final class Script {
    private static final String DRAW = "DRAW";

    private final FormatInputs supplies;
    private final Problems problems;
    private final SetUp setUp = new SetUp();
    private @Nullable Artist artist;

    Script(FormatInputs supplies, Problems problems) {
        this.supplies = supplies;
        this.problems = problems;
    }

    static boolean isKnown(Command command) {
        return names().contains(command.name());
    }

    void run(Command command) {
        if (command.isSkipped()) {
            return;
        }
        Cell name = command.cell(0);
        try {
            if (artist == null && command.is(DRAW)) {
                artist = new Artist(setUp, supplies, problems);
            } else if (artist == null ? !setUp.run(command, problems) : !artist.run(command)) {
                refuse(command);
            }
        } catch (ProblemException mistake) {
            throw mistake.orAt(name.origin());
        }
    }

    Deck finish(Origin file) {
        if (artist == null) {
            problems.warn(file, "there is no DRAW row, so the page is empty", "put DRAW after the set-up commands");
            artist = new Artist(setUp, supplies, problems);
        }
        return artist.finish(file);
    }

    private void refuse(Command command) {
        Cell name = command.cell(0);
        if (!isKnown(command)) {
            throw new ProblemException(name.unknown("command", names()), null);
        }
        problems.warn(
                name.origin(),
                command.name() + " is ignored " + (artist == null ? "before" : "after") + " DRAW",
                command.is(DRAW) ? "remove this row" : "move it " + (artist == null ? "below" : "above") + " that row");
    }

    private static List<String> names() {
        return Stream.of(SetUp.COMMANDS, Cell.namesOf(Attribute.class), List.of(DRAW), Artist.COMMANDS)
                .flatMap(List::stream)
                .distinct()
                .toList();
    }
}
