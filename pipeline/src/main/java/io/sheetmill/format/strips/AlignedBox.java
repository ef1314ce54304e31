package io.sheetmill.format.strips;

import io.sheetmill.scene.Box;

/**
 * A box, with the alignment of whatever is put in it.
 *
 * @param across the share of the spare width that lies to the left; likewise {@code down}
 */
record AlignedBox(Box box, double across, double down) {
    /** Returns the whole pixel at which something of this width starts. */
    double left(double width) {
        return Math.floor(box.x() + (box.width() - width) * across);
    }

    double top(double height) {
        return box.y() + (box.height() - height) * down;
    }

    AlignedBox in(Box other, double otherAcross) {
        return new AlignedBox(other, otherAcross, down);
    }
}
