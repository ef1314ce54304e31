package io.sheetmill.template.text;

import io.sheetmill.problem.Problems;
import io.sheetmill.scene.Outline;
import io.sheetmill.scene.Transform;
import io.sheetmill.text.FlowRegion;
import io.sheetmill.text.LaidOutText;
import io.sheetmill.text.Paragraph;
import io.sheetmill.text.Typesetter;
import java.util.List;

/**
 * Lays out vertical text, whose lines run down and follow each other leftward. It is laid out horizontally, and then
 * turned.
 *
 * @param across the frame before that turn
 */
record VerticalTextFrame(TextFrame across) implements TextFrame {
    private static final Transform TURN = new Transform(0, 1, -1, 0, 0, 0);

    /** How many ems the baseline lies from the middle of the line, which a vertical text's x gives. */
    private static final double BASELINE = 0.38;

    /** Starts at a point, and wraps at {@code length} unless that is 0. */
    static TextFrame at(double x, double y, double length, double fontSize) {
        double baseline = BASELINE * fontSize - x;
        return new VerticalTextFrame(length > 0 ? new Column(y, baseline, length) : new Anchored(y, baseline, 0, 0));
    }

    static TextFrame in(List<Outline> inside, List<Outline> subtract, double padding) {
        return new VerticalTextFrame(new InShapes(FlowRegion.of(turnedBack(inside), turnedBack(subtract), padding)));
    }

    @Override
    public boolean wraps() {
        return across.wraps();
    }

    @Override
    public LaidOutText set(List<Paragraph> paragraphs, Typesetter typesetter, double minScale, Problems problems) {
        return across.set(paragraphs.stream().map(Paragraph::downward).toList(), typesetter, minScale, problems)
                .transformed(TURN);
    }

    private static List<Outline> turnedBack(List<Outline> shapes) {
        return shapes.stream().map(shape -> shape.transformed(TURN.inverse())).toList();
    }
}
