package io.sheetmill.format.pinout;

import io.sheetmill.format.input.FormatInputs;
import io.sheetmill.format.input.PixelFormat;
import io.sheetmill.item.Deck;
import io.sheetmill.problem.Origin;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.problem.Problems;
import io.sheetmill.problem.Spelling;
import io.sheetmill.table.Row;
import io.sheetmill.table.Rows;
import io.sheetmill.table.Table;
import io.sheetmill.table.TitleRows;
import java.util.Iterator;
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
        List<Row> first =
                TitleRows.candidates(inputs.table(), row -> divided(row).isSkipped());
        int titles = titlesIn(first.stream().map(PinoutFormat::divided).toList());
        Iterator<PinoutCommand> commands = inputs.table().open().stream()
                .map(PinoutFormat::divided)
                .filter(command -> !command.isSkipped())
                .skip(titles)
                .takeWhile(PinoutFormat::isKnown)
                .iterator();
        while (commands.hasNext()) {
            PinoutCommand command = commands.next();
            if (command.isLabels() && command.cell(1).is("DEFAULT")) {
                return true;
            } else if (command.is(DRAW)) {
                // Below a header, the word may just as well be a record of a catalogue.
                return titles == 0 || (command.cellsFrom(1).isEmpty() && commands.hasNext());
            }
        }
        return false;
    }

    @Override
    public Deck open(FormatInputs inputs, Problems problems) {
        PinoutDefinitions definitions = new PinoutDefinitions();
        PinoutDrawer drawer = null;
        for (Row row : belowTitles(inputs.table().asScript(), problems)) {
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

    private static Rows belowTitles(Table script, Problems problems) {
        List<Row> first = TitleRows.candidates(script, row -> new PinoutCommand(row).isSkipped());
        int titles = titlesIn(first.stream().map(PinoutCommand::new).toList());
        if (titles == 0) {
            return script.open();
        }
        TitleRows.note(first.get(0), first.get(titles), "the first command", problems);
        return script.openBelow(first.get(titles - 1));
    }

    /** Counts the rows above the first command. A row with arguments whose name is nearly a command is a slip, and no title. */
    private static int titlesIn(List<PinoutCommand> first) {
        for (int i = 0; i < first.size(); i++) {
            PinoutCommand row = first.get(i);
            if (isKnown(row)
                    || (!row.cellsFrom(1).isEmpty()
                            && Spelling.nearest(row.name(), commandNames()).isPresent())) {
                return i;
            }
        }
        return 0;
    }

    private static PinoutCommand divided(Row row) {
        return new PinoutCommand(
                new Row(row.origin(), List.of(String.join(",", row.cells()).split(",", -1))));
    }

    private static boolean isKnown(PinoutCommand command) {
        return commandNames().contains(command.name());
    }

    /** Warns of a command that is on the wrong side of {@code DRAW}, and throws if there is no such command. */
    private static void refuse(PinoutCommand command, boolean isAbove, Problems problems) {
        PinoutCell name = command.cell(0);
        if (!isKnown(command)) {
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
