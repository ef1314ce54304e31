package io.sheetmill.format.pinout;

import io.sheetmill.problem.Problems;
import io.sheetmill.problem.Severity;
import io.sheetmill.scene.Box;
import io.sheetmill.scene.Colour;
import io.sheetmill.scene.Figure;
import io.sheetmill.scene.Group;
import io.sheetmill.scene.Node;
import io.sheetmill.scene.Outline;
import io.sheetmill.scene.Stroke;
import io.sheetmill.scene.Transform;
import io.sheetmill.text.Align;
import java.util.ArrayList;
import java.util.List;

/** Makes a {@link Pin} of each {@code PIN} and {@code PINTEXT} row under one {@code PINSET}. */
record PinReader(PinSet set, PinoutDefinitions definitions, PinoutTypesetter typesetter, Problems problems) {
    private static final int FIRST_LABEL = 4;

    Pin pin(PinoutCommand command) {
        List<Node> boxes = new ArrayList<>();
        addBoxes(command.cellsFrom(FIRST_LABEL), boxes);
        return pinWith(command, boxes);
    }

    Pin pinWithText(PinoutCommand command) {
        List<Node> parts = new ArrayList<>();
        PinoutCell label = command.cell(FIRST_LABEL);
        double distance = 0;
        double top = 0;
        if (!label.isBlank() || !definitions.columns().isEmpty()) {
            distance = addBoxes(List.of(label), parts);
        }
        if (distance == 0) {
            distance = set.gap();
        } else {
            top = topOf(shapeOf(definitions.columns().get(0), label));
        }
        PinoutTheme theme = definitions.text(command.cell(5));
        parts.add(typesetter.lines(
                command.cell(6),
                theme,
                set.outward() > 0 ? Align.START : Align.END,
                set.outward() * distance,
                top + set.lineStep() / 2,
                theme.fontSize()));
        return pinWith(command, parts);
    }

    /** Returns how far out the next box would start. */
    private double addBoxes(List<PinoutCell> labels, List<Node> nodes) {
        List<PinoutTheme> columns = definitions.columns();
        if (labels.size() > columns.size()) {
            problems.warn(
                    labels.get(columns.size()).origin(),
                    "there are more labels than pin columns",
                    "name another column in LABELS");
        }
        double distance = 0;
        for (int i = 0; i < Math.min(labels.size(), columns.size()); i++) {
            PinoutCell label = labels.get(i);
            if (label.isBlank() && set.isPacked()) {
                continue;
            }
            PinoutTheme column = columns.get(i);
            BoxTheme shape = shapeOf(column, label);
            if (!label.isBlank()) {
                Box room = set.boxAt(distance, topOf(shape), shape.size());
                nodes.add(shape.draw(room, column));
                nodes.add(typesetter.inBox(label, column, room, set.justification()));
            }
            distance += shape.size().width() + set.gap();
        }
        return distance;
    }

    private BoxTheme shapeOf(PinoutTheme column, PinoutCell label) {
        return definitions.box(column.get(ThemeAttribute.BOXES).or(new PinoutCell("", label.origin())));
    }

    private double topOf(BoxTheme shape) {
        return (set.lineStep() - shape.size().height()) * set.justification().topShare();
    }

    private Pin pinWith(PinoutCommand command, List<Node> labels) {
        PinWire wire = definitions.wire(command.cell(1).choice(PinWire.Kind.DIGITAL, "wire"));
        Colour group = definitions.group(command.cell(3));
        Node disc = group == null
                ? Group.EMPTY
                : new Figure(PinShapes.disc(set.groupWidth()), group, Stroke.of(Colour.BLACK, 2));
        return new Pin(Group.of(List.of(disc, symbolOf(command.cell(2)))), wire, Group.of(labels));
    }

    private Node symbolOf(PinoutCell name) {
        PinType type = name.isBlank() ? PinType.IO : name.among(PinType.class);
        Outline triangle = PinShapes.triangle(set.pinWidth());
        Stroke edge = Stroke.of(Colour.BLACK, 1);
        if (type == null) {
            problems.report(
                    name.unknown("pin type", PinoutCell.namesOf(PinType.class)).as(Severity.WARNING));
            return new Figure(triangle, Colour.BLACK, edge);
        }
        Outline outline = switch (type) {
            case IO -> PinShapes.disc(set.pinWidth());
            case OUTPUT -> triangle.transformed(Transform.rotation(set.facing()));
            case INPUT -> triangle.transformed(Transform.rotation(set.facing() + 180));
        };
        return new Figure(outline, definitions.colourOf(type), edge);
    }
}
