package io.sheetmill.format.pinout;

import io.sheetmill.problem.Origin;
import io.sheetmill.scene.Colour;
import io.sheetmill.scene.Group;
import io.sheetmill.scene.Node;
import io.sheetmill.scene.Size;
import io.sheetmill.scene.Stroke;
import io.sheetmill.text.Span;
import io.sheetmill.text.TextStyle;
import java.util.ArrayList;
import java.util.List;

/** The free text that a pinout's {@code MESSAGE} command starts, and each {@code TEXT} command adds to. */
final class PinoutMessage {
    private final Arguments arguments;
    private final PinoutTheme theme;
    private final PinoutTypesetter typesetter;
    private final Origin origin;
    private final List<Node> lines = new ArrayList<>();
    private final List<Span> spans = new ArrayList<>();

    /** The arguments of {@code MESSAGE}, which carry over to the next. The step and the size may still be blank. */
    record Arguments(
            double x, double y, PinoutCell step, PinoutCell theme, PinoutCell size, BoxJustification justification) {
        static final Arguments FIRST =
                new Arguments(0, 0, PinoutCell.BLANK, PinoutCell.BLANK, PinoutCell.BLANK, BoxJustification.CENTRED);

        Arguments with(PinoutCommand command, Size page) {
            return new Arguments(
                    command.cell(1).position(page.width(), x),
                    command.cell(2).position(page.height(), y),
                    command.cell(3).or(step),
                    command.cell(4).or(theme),
                    command.cell(5).or(size),
                    justification.with(command, 6));
        }
    }

    PinoutMessage(Arguments arguments, PinoutDefinitions definitions, PinoutTypesetter typesetter, Origin origin) {
        this.arguments = arguments;
        this.theme = definitions.text(arguments.theme());
        this.typesetter = typesetter;
        this.origin = origin;
    }

    void add(PinoutCommand text) {
        Stroke edge = PinShapes.stroke(text.cell(1).colour(Colour.TRANSPARENT), 1);
        TextStyle style = typesetter.style(theme, size(), text.cell(2).colour(theme.fontColour()), edge);
        if (!text.cell(3).isBlank()) {
            spans.add(PinoutTypesetter.span(text.cell(3).text(), style));
        }
        PinoutCell ending = text.cell(4);
        if (ending.is("NL")) {
            endLine();
        } else if (!ending.isBlank()) {
            throw ending.isNot("NL", "put a text that has a comma in quotes");
        }
    }

    Node finish() {
        endLine();
        return Group.of(lines);
    }

    private void endLine() {
        double first = arguments.y() + size() * (0.5 - arguments.justification().topShare());
        double baseline = first + lines.size() * arguments.step().number(size() * TextStyle.NORMAL_LINE_HEIGHT);
        lines.add(typesetter.line(spans, arguments.justification().align(), arguments.x(), baseline, origin));
        spans.clear();
    }

    private double size() {
        return arguments.size().size(theme.fontSize());
    }
}
