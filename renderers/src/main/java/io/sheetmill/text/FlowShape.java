package io.sheetmill.text;

import io.sheetmill.scene.Box;

/** One of the shapes that wrapped text flows into. */
interface FlowShape {
    /** How much of a line's height the shape has to cover. */
    double COVER = 0.9;

    Box bounds();

    /** Returns the intervals that a line may use, from left to right, as their left and right ends in turn. */
    double[] intervals(double top, double height);

    /** A rectangle. */
    record Rectangle(Box bounds) implements FlowShape {
        @Override
        public double[] intervals(double top, double height) {
            return new double[] {bounds.x(), bounds.right()};
        }
    }
}
