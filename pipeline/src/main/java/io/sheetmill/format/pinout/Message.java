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

/** Free text, which grows span by span. */
final class Message {
    private final Setting setting;
    private final Theme theme;
    private final Lettering lettering;
    private final Origin origin;
    private final List<Node> lines = new ArrayList<>();
    private final List<Span> spans = new ArrayList<>();

    /** The arguments of {@code MESSAGE}, which carry over to the next. The step and the size may still be blank. */
    record Setting(double x, double y, Cell step, Cell theme, Cell size, Justification justification) {
        static final Setting FIRST = new Setting(0, 0, Cell.BLANK, Cell.BLANK, Cell.BLANK, Justification.CENTRED);

        Setting with(Command command, Size page) {
            return new Setting(
                    command.cell(1).position(page.width(), x),
                    command.cell(2).position(page.height(), y),
                    command.cell(3).or(step),
                    command.cell(4).or(theme),
                    command.cell(5).or(size),
                    justification.with(command, 6));
        }
    }

    Message(Setting setting, SetUp setUp, Lettering lettering, Origin origin) {
        this.setting = setting;
        this.theme = setUp.text(setting.theme());
        this.lettering = lettering;
        this.origin = origin;
    }

    void add(Command text) {
        Stroke edge = Shapes.stroke(text.cell(1).colour(Colour.TRANSPARENT), 1);
        TextStyle style = lettering.style(theme, size(), text.cell(2).colour(theme.fontColour()), edge);
        if (!text.cell(3).isBlank()) {
            spans.add(Lettering.span(text.cell(3).text(), style));
        }
        Cell ending = text.cell(4);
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
        double first = setting.y() + size() * (0.5 - setting.justification().topShare());
        double baseline = first + lines.size() * setting.step().number(size() * TextStyle.NORMAL_LINE_HEIGHT);
        lines.add(lettering.line(spans, setting.justification().align(), setting.x(), baseline, origin));
        spans.clear();
    }

    private double size() {
        return setting.size().size(theme.fontSize());
    }
}
