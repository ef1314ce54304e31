package io.sheetmill.imposition.calibration;

import io.sheetmill.css.Lengths;
import io.sheetmill.files.Confinement;
import io.sheetmill.imposition.DuplexFlip;
import io.sheetmill.problem.Problems;
import io.sheetmill.scene.Colour;
import io.sheetmill.scene.Effects;
import io.sheetmill.scene.Figure;
import io.sheetmill.scene.Group;
import io.sheetmill.scene.Node;
import io.sheetmill.scene.Outline;
import io.sheetmill.scene.Scene;
import io.sheetmill.scene.Size;
import io.sheetmill.scene.Stroke;
import io.sheetmill.scene.Transform;
import io.sheetmill.text.Align;
import io.sheetmill.text.Paragraph;
import io.sheetmill.text.TextStyle;
import io.sheetmill.text.Typesetter;
import io.sheetmill.text.font.FontRequest;
import io.sheetmill.text.font.FontStack;
import io.sheetmill.text.font.Fonts;
import java.awt.geom.Ellipse2D;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/**
 * Draws the sheet of {@code calibrate}: a cross on the front, and on the back two ladders of dashes 0.5 mm apart.
 *
 * <p>The cross is in the centre, which stays in place however the sheet is turned over. A printer that shifts the back
 * by some distance shows the cross shifted the opposite way among the dashes, and that is the correction: so each dash
 * is labelled with its own place, right and down as {@code --back-offset} counts.
 */
public final class CalibrationSheet {
    /** The shortest side of a page that holds the drawing, in points. */
    public static final double LEAST_SIDE = 145 * Lengths.POINTS_PER_MM;

    // All lengths from here on are millimetres from the centre of the page.
    private static final int STEPS_EACH_WAY = 10;
    private static final double STEP = 0.5;
    private static final double ARM = 67;
    private static final double X_LADDER_MIDDLE = -38;
    private static final double X_PITCH = 2.7;
    private static final double Y_PITCH = 6.3;
    private static final double LABEL_DISTANCE = 1.5;
    private static final double LABEL_SIZE = 2.2;
    private static final double TEXT_SIZE = 3;
    private static final double TARGET_X = 50;
    private static final double TARGET_Y = -58;
    private static final Stroke LINE = Stroke.of(Colour.BLACK, 0.2);

    private final Typesetter typesetter = new Typesetter();
    private final Size page;
    private final String edge;
    private final boolean tumbles;
    private final Problems problems;
    private final FontStack font;

    public CalibrationSheet(Size page, DuplexFlip flip, Problems problems) {
        this.page = page;
        this.tumbles = flip.tumbles(page);
        this.edge = tumbles == (page.width() > page.height()) ? "long" : "short";
        this.problems = problems;
        this.font = new Fonts(List.of(), false, Confinement.NONE).select(FontRequest.of("sans-serif"), problems);
    }

    public Scene front() {
        return scene(List.of(
                line(-ARM, 0, ARM, 0),
                line(0, -ARM, 0, ARM),
                new Figure(circle(TARGET_X, TARGET_Y, 8), null, LINE),
                text(-ARM, -40, TEXT_SIZE, Align.START, """
                        Print both sides at actual size,
                        turning over the %s edge.
                        Then read the other side.""".formatted(edge))));
    }

    public Scene back() {
        List<Node> nodes = new ArrayList<>();
        for (int step = -STEPS_EACH_WAY; step <= STEPS_EACH_WAY; step++) {
            double offset = step * STEP;
            String label = BigDecimal.valueOf(offset).stripTrailingZeros().toPlainString();
            double y = X_LADDER_MIDDLE + step * X_PITCH;
            nodes.add(line(offset, y - X_PITCH / 2, offset, y + X_PITCH / 2));
            nodes.add(text(offset + LABEL_DISTANCE, y + LABEL_SIZE / 3, LABEL_SIZE, Align.START, label));
            double x = step * Y_PITCH;
            nodes.add(line(x - Y_PITCH / 2, offset, x + Y_PITCH / 2, offset));
            nodes.add(text(x, offset + 2 * LABEL_SIZE, LABEL_SIZE, Align.MIDDLE, label));
        }
        nodes.add(text(12, X_LADDER_MIDDLE, 2 * TEXT_SIZE, Align.START, "X"));
        nodes.add(text(-ARM, -2 * TEXT_SIZE - 2, 2 * TEXT_SIZE, Align.START, "Y"));
        Outline dot = tumbles ? circle(TARGET_X, -TARGET_Y, 1) : circle(-TARGET_X, TARGET_Y, 1);
        nodes.add(new Figure(dot, Colour.BLACK, null));
        nodes.add(text(-ARM, 22, TEXT_SIZE, Align.START, """
                1. Hold the sheet to the light, with this side towards you and upright.
                2. The dot should lie in the ring. If not, the printer turns the sheet over
                its other edge: change its setting, or --flip.
                3. X is the number of the dash that lies on the upright line.
                4. Y is the number of the dash that lies on the level line.
                5. Give render both, signs included. For X = -1.5 and Y = 2, that is
                --back-offset -1.5mm,2mm"""));
        return scene(nodes);
    }

    private Scene scene(List<Node> nodes) {
        Transform toPage = Transform.scaling(Lengths.POINTS_PER_MM, Lengths.POINTS_PER_MM)
                .thenMove(page.width() / 2, page.height() / 2);
        return new Scene(page, Group.of(toPage, nodes, Effects.NONE), page.box(), List.of());
    }

    private Node text(double x, double y, double size, Align align, String text) {
        TextStyle style = TextStyle.of(font, size, Colour.BLACK);
        List<Paragraph> lines =
                text.lines().map(line -> Paragraph.of(line, style, align)).toList();
        return typesetter.lines(lines, x, y, problems).node();
    }

    private static Node line(double x1, double y1, double x2, double y2) {
        return new Figure(Outline.line(x1, y1, x2, y2), null, LINE);
    }

    private static Outline circle(double x, double y, double radius) {
        return Outline.of(new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius));
    }
}
