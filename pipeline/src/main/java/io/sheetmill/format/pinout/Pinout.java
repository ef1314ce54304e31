package io.sheetmill.format.pinout;

import io.sheetmill.format.pixel.FormatInputs;
import io.sheetmill.format.pixel.PixelFormat;
import io.sheetmill.item.Deck;
import io.sheetmill.problem.Origin;
import io.sheetmill.problem.Problems;
import io.sheetmill.table.Row;
import io.sheetmill.table.Rows;
import java.util.List;

/** A table whose rows are commands: first those that set themes up, then, after {@code DRAW}, those that draw. */
public final class Pinout implements PixelFormat {
    public static final String NAME = "pinout";

    @Override
    public String name() {
        return NAME;
    }

    /** The separator may have been misjudged from a comment, so each row is divided again at its commas. */
    @Override
    public boolean recognises(FormatInputs supplies) {
        if (supplies.template() != null) {
            return false;
        }
        try (Rows rows = supplies.table().open()) {
            for (Row row = rows.next(); row != null; row = rows.next()) {
                Command command = new Command(new Row(
                        row.origin(), List.of(String.join(",", row.cells()).split(",", -1))));
                if (command.is("DRAW") || (command.isLabels() && command.cell(1).is("DEFAULT"))) {
                    return true;
                } else if (!command.isSkipped() && !Script.isKnown(command)) {
                    return false;
                }
            }
        }
        return false;
    }

    @Override
    public Deck open(FormatInputs supplies, Problems problems) {
        Script script = new Script(supplies, problems);
        try (Rows rows = supplies.table().asScript().open()) {
            for (Row row = rows.next(); row != null; row = rows.next()) {
                script.run(new Command(row));
            }
        }
        return script.finish(new Origin(supplies.table().name(), 0, 0));
    }
}
