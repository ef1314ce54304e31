package io.sheetmill.format.pinout;

import io.sheetmill.scene.Box;
import io.sheetmill.scene.Figure;
import io.sheetmill.scene.Group;
import io.sheetmill.scene.Node;
import io.sheetmill.scene.Outline;
import io.sheetmill.scene.Size;
import io.sheetmill.scene.Transform;
import java.awt.geom.RoundRectangle2D;

/**
 * What a pinout's {@code BOX} command defines: a box's shape, and its colours unless it is a pin's label.
 *
 * @param skew in degrees
 */
record BoxTheme(PinoutTheme theme, Size size, double rx, double ry, double skew, double skewOffset) {
    static BoxTheme of(PinoutCommand command, PinoutTheme defaults) {
        PinoutTheme theme = PinoutTheme.of(
                command,
                defaults,
                ThemeAttribute.BORDER_COLOR,
                ThemeAttribute.BORDER_OPACITY,
                ThemeAttribute.FILL_COLOR,
                ThemeAttribute.OPACITY,
                ThemeAttribute.BORDER_WIDTH);
        double skew = command.cell(11).number(0);
        if (Math.abs(skew) >= 90) {
            throw command.cell(11).isNot("a skew", "write an angle between -90 and 90");
        }
        return new BoxTheme(
                theme,
                new Size(command.cell(7).size(0), command.cell(8).size(0)),
                command.cell(9).size(0),
                command.cell(10).size(0),
                skew,
                command.cell(12).number(0));
    }

    /** Draws this shape over {@code room} in the colours of {@code colours}. */
    Node draw(Box room, PinoutTheme colours) {
        if (!room.hasArea()) {
            return Group.EMPTY;
        }
        Outline outline = Outline.of(
                new RoundRectangle2D.Double(room.x(), room.y(), room.width(), room.height(), 2 * rx, 2 * ry));
        double lean = StrictMath.tan(Math.toRadians(skew));
        return new Figure(outline, colours.fill(), colours.border())
                .transformed(new Transform(1, 0, lean, 1, skewOffset - lean * room.centreY(), 0));
    }
}
