package io.sheetmill.format.strips;

import io.sheetmill.scene.Box;

/**
 * A box, and where things go in it.
 *
 * @param across the share of the spare width that lies to the left; likewise {@code down}
 */
record Place(Box box, double across, double down) {
    /** Returns the whole pixel at which something of this width starts. */
    double left(double width) {
        return Math.floor(box.x() + (box.width() - width) * across);
    }

    double top(double height) {
        return box.y() + (box.height() - height) * down;
    }

    Place in(Box other) {
        return new Place(other, across, down);
    }

    Place aligned(double share) {
        return new Place(box, share, down);
    }
}
