package io.sheetmill.format.pinout;

import io.sheetmill.scene.Box;
import io.sheetmill.scene.Colour;
import io.sheetmill.scene.Figure;
import io.sheetmill.scene.Node;
import io.sheetmill.scene.Outline;
import java.awt.geom.Path2D;

/** The line from a pin to its labels, whose waveform shows the kind of signal. */
record PinWire(Kind kind, Colour colour, double thickness) {
    private static final int STEPS_PER_PERIOD = 48;

    enum Kind {
        DIGITAL,
        PWM,
        ANALOG,
        HS_ANALOG,
        POWER;

        @Override
        public String toString() {
            return name().replace('_', '-');
        }
    }

    /** Returns the leader that spans {@code room}, from left to right. */
    Path2D across(Box room) {
        Box wave = new Box(room.x() + room.width() / 4, room.y(), room.width() / 2, room.height());
        Path2D path = new Path2D.Double();
        path.moveTo(room.x(), room.centreY());
        switch (kind) {
            case DIGITAL, POWER -> {}
            case PWM -> square(path, wave);
            case ANALOG -> sine(path, wave, 1);
            case HS_ANALOG -> sine(path, wave, 2);
        }
        path.lineTo(room.right(), room.centreY());
        return path;
    }

    Node draw(Path2D path) {
        return new Figure(Outline.of(path), null, PinShapes.stroke(colour, thickness));
    }

    private static void square(Path2D path, Box wave) {
        path.lineTo(wave.x(), wave.centreY());
        path.lineTo(wave.x(), wave.y());
        path.lineTo(wave.centreX(), wave.y());
        path.lineTo(wave.centreX(), wave.bottom());
        path.lineTo(wave.right(), wave.bottom());
        path.lineTo(wave.right(), wave.centreY());
    }

    private static void sine(Path2D path, Box wave, int periods) {
        int steps = periods * STEPS_PER_PERIOD;
        for (int i = 0; i <= steps; i++) {
            double rise = StrictMath.sin(2 * Math.PI * i / STEPS_PER_PERIOD);
            path.lineTo(wave.x() + wave.width() * i / steps, wave.centreY() - rise * wave.height() / 2);
        }
    }
}
