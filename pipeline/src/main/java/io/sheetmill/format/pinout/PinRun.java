package io.sheetmill.format.pinout;

import io.sheetmill.scene.Group;
import io.sheetmill.scene.Node;
import io.sheetmill.scene.Size;
import io.sheetmill.scene.Transform;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** The pins that follow one anchor in a line. Along a top or bottom edge, their places depend on their number. */
final class PinRun {
    private final PinSet set;
    private final double x;
    private final double y;
    private final List<Pin> pins = new ArrayList<>();

    PinRun(PinSet set, double x, double y) {
        this.set = set;
        this.x = x;
        this.y = y;
    }

    PinSet set() {
        return set;
    }

    /** Returns an empty run that carries on where this one ends. */
    PinRun then(PinSet next) {
        return set.edge() == 0
                ? new PinRun(next, x, y + pins.size() * set.lineStep())
                : new PinRun(next, x + pins.size() * stride(), y);
    }

    /** Returns what draws the pin, to be called once the run is complete. */
    Supplier<Node> add(Pin pin) {
        int index = pins.size();
        pins.add(pin);
        return () -> draw(index).transformed(Transform.translation(x, y));
    }

    private Node draw(int index) {
        Pin pin = pins.get(index);
        double radius = set.groupWidth() / 2;
        double top = topOf(index);
        double middle = top + set.lineStep() / 2;
        double pinX = set.outward() * radius + index * stride();
        double pinY = set.edge() == 0 ? middle : set.edge() * radius;
        double start = set.groupWidth() + (set.edge() < 0 ? (pins.size() - 1) * set.pinStep() : 0);
        Path2D leader = pin.wire().across(set.boxAt(start, middle - radius, new Size(set.leader(), set.groupWidth())));
        if (set.edge() != 0) {
            leader.moveTo(pinX, set.edge() * set.groupWidth());
            leader.lineTo(pinX, middle);
            leader.lineTo(set.outward() * start, middle);
        }
        return Group.of(List.of(
                pin.symbol().transformed(Transform.translation(pinX, pinY)),
                pin.wire().draw(leader),
                pin.labels().transformed(Transform.translation(set.outward() * (start + set.leader()), top))));
    }

    /** The pin nearest to the labels has the line nearest to the board, so that no elbows cross. */
    private double stride() {
        return -set.edge() * set.outward() * set.pinStep();
    }

    private double topOf(int index) {
        return set.edge() * set.groupWidth() + (set.edge() < 0 ? index - pins.size() : index) * set.lineStep();
    }
}
