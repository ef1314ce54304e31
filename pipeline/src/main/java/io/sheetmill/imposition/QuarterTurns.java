package io.sheetmill.imposition;

import io.sheetmill.scene.Size;
import io.sheetmill.scene.Transform;

/** How far a face is rotated on its sheet, clockwise. */
public enum QuarterTurns {
    NONE,
    QUARTER,
    HALF,
    THREE_QUARTERS;

    /** Returns the size of a face after the turn. */
    Size apply(Size size) {
        return this == QUARTER || this == THREE_QUARTERS ? size.turned() : size;
    }

    /** Returns the map that turns a face of {@code size} and puts its new top left corner at {@code x, y}. */
    Transform place(Size size, double x, double y) {
        return switch (this) {
            case NONE -> Transform.translation(x, y);
            case QUARTER -> new Transform(0, 1, -1, 0, x + size.height(), y);
            case HALF -> new Transform(-1, 0, 0, -1, x + size.width(), y + size.height());
            case THREE_QUARTERS -> new Transform(0, -1, 1, 0, x, y + size.width());
        };
    }
}
