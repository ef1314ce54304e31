package io.sheetmill.format.pinout;

import io.sheetmill.scene.Colour;
import io.sheetmill.scene.Outline;
import io.sheetmill.scene.Stroke;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import org.jspecify.annotations.Nullable;

/** The disc and the triangle that stand for a pin, each about the origin, and the strokes of a pinout's lines. */
final class PinShapes {
    private PinShapes() {}

    static Outline disc(double width) {
        return Outline.of(new Ellipse2D.Double(-width / 2, -width / 2, width, width));
    }

    /** Returns the equilateral triangle that points right within a circle of this width. */
    static Outline triangle(double width) {
        double halfSide = width * Math.sqrt(3) / 4;
        Path2D path = new Path2D.Double();
        path.moveTo(width / 2, 0);
        path.lineTo(-width / 4, halfSide);
        path.lineTo(-width / 4, -halfSide);
        path.closePath();
        return Outline.of(path);
    }

    /** Returns null for a line that would not show. */
    static @Nullable Stroke stroke(Colour colour, double width) {
        return width > 0 && colour.alpha() > 0 ? Stroke.of(colour, width) : null;
    }
}
