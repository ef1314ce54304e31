package io.sheetmill.format.pinout;

import io.sheetmill.format.input.FormatInputs;
import io.sheetmill.format.input.PixelFormat;
import io.sheetmill.item.Deck;
import io.sheetmill.problem.Origin;
import io.sheetmill.problem.Problems;
import io.sheetmill.table.Row;
import java.util.List;

/**
 * Recognises and opens the {@code pinout} format, whose rows are commands: first those that define themes, then, after
 * {@code DRAW}, those that draw.
 */
public final class PinoutFormat implements PixelFormat {
    public static final String NAME = "pinout";

    @Override
    public String name() {
        return NAME;
    }

    /** The separator may have been misjudged from a comment, so each row is divided again at its commas. */
    @Override
    public boolean recognises(FormatInputs inputs) {
        if (inputs.template() != null) {
            return false;
        }
        for (Row row : inputs.table().open()) {
            PinoutCommand command = new PinoutCommand(
                    new Row(row.origin(), List.of(String.join(",", row.cells()).split(",", -1))));
            if (command.is("DRAW") || (command.isLabels() && command.cell(1).is("DEFAULT"))) {
                return true;
            } else if (!command.isSkipped() && !PinoutInterpreter.isKnown(command)) {
                return false;
            }
        }
        return false;
    }

    @Override
    public Deck open(FormatInputs inputs, Problems problems) {
        PinoutInterpreter interpreter = new PinoutInterpreter(inputs, problems);
        inputs.table().asScript().open().forEach(row -> interpreter.run(new PinoutCommand(row)));
        return interpreter.finish(new Origin(inputs.table().name(), 0, 0));
    }
}
