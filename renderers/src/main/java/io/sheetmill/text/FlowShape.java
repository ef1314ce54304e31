package io.sheetmill.text;

import io.sheetmill.scene.Box;

/** One shape that lines of text are set in. */
interface FlowShape {
    /** How much of a line's height the shape has to cover. */
    double COVER = 0.9;

    Box bounds();

    /** Returns the stretches that a line may use, from left to right, as their left and right ends in turn. */
    double[] stretches(double top, double height);

    /** A rectangle. */
    record Upright(Box bounds) implements FlowShape {
        @Override
        public double[] stretches(double top, double height) {
            return new double[] {bounds.x(), bounds.right()};
        }
    }
}
