package io.sheetmill.format.pinout;

import io.sheetmill.scene.Box;
import io.sheetmill.text.Align;

/** How a pinout's text is aligned in its box, across and down. */
record BoxJustification(Across across, Down down) {
    static final BoxJustification CENTRED = new BoxJustification(Across.CENTER, Down.CENTER);

    enum Across {
        LEFT,
        CENTER,
        RIGHT
    }

    enum Down {
        TOP,
        CENTER,
        BOTTOM
    }

    /** Returns this with whatever the two cells from {@code first} say. */
    BoxJustification with(PinoutCommand command, int first) {
        return new BoxJustification(
                command.cell(first).choice(across, "x justification"),
                command.cell(first + 1).choice(down, "y justification"));
    }

    Align align() {
        return switch (across) {
            case LEFT -> Align.START;
            case CENTER -> Align.MIDDLE;
            case RIGHT -> Align.END;
        };
    }

    double anchorIn(Box box) {
        return switch (across) {
            case LEFT -> box.x();
            case CENTER -> box.centreX();
            case RIGHT -> box.right();
        };
    }

    double baselineIn(Box box, double fontSize) {
        return switch (down) {
            case TOP -> box.y() + fontSize;
            case CENTER -> box.centreY() + fontSize / 3;
            case BOTTOM -> box.bottom() - fontSize / 2;
        };
    }

    /** Returns the share of the spare height that lies above. */
    double topShare() {
        return switch (down) {
            case TOP -> 0;
            case CENTER -> 0.5;
            case BOTTOM -> 1;
        };
    }
}
