package io.sheetmill.format.pinout;

import io.sheetmill.problem.Origin;
import io.sheetmill.scene.Box;
import io.sheetmill.scene.Size;
import io.sheetmill.table.Row;
import java.util.List;

/** The arguments of {@code PINSET}: how the pins that follow are laid out. */
record PinSet(
        Side side,
        boolean isPacked,
        BoxJustification justification,
        double lineStep,
        double pinWidth,
        double groupWidth,
        double leader,
        double gap,
        double pinStep) {
    static final PinSet USUAL = of(new PinoutCommand(new Row(Origin.NOWHERE, List.of())));

    enum Side {
        LEFT(-1, 0),
        RIGHT(1, 0),
        TOP_LEFT(-1, -1),
        TOP_RIGHT(1, -1),
        BOTTOM_LEFT(-1, 1),
        BOTTOM_RIGHT(1, 1);

        private final int across;
        private final int down;

        Side(int across, int down) {
            this.across = across;
            this.down = down;
        }

        @Override
        public String toString() {
            return name().replace('_', ' ');
        }
    }

    private enum Packing {
        PACKED,
        UNPACKED
    }

    static PinSet of(PinoutCommand command) {
        return new PinSet(
                command.cell(1).choice(Side.LEFT, "side"),
                command.cell(2).choice(Packing.UNPACKED, "packing") == Packing.PACKED,
                BoxJustification.CENTRED.with(command, 3),
                command.cell(5).number(10),
                command.cell(6).size(10),
                command.cell(7).size(20),
                command.cell(8).size(10),
                command.cell(9).number(10),
                Math.abs(command.cell(10).number(0)));
    }

    /** Returns -1 if lines run to the left, or 1. */
    int outward() {
        return side.across;
    }

    /** Returns -1 if the pins stand in a row on a top edge, 1 on a bottom edge, and 0 if each is on its own line. */
    int edge() {
        return pinStep == 0 ? 0 : side.down;
    }

    /** Returns the angle, clockwise from the right, at which a pin faces away from the board. */
    double facing() {
        return edge() == 0 ? 90 - 90 * outward() : 90 * edge();
    }

    /** Returns the box that starts {@code distance} outward from x = 0. */
    Box boxAt(double distance, double top, Size size) {
        return new Box(outward() > 0 ? distance : -distance - size.width(), top, size.width(), size.height());
    }
}
