package io.sheetmill.scene;

import java.awt.Shape;
import java.awt.geom.PathIterator;

/** Finds the tight bounds of a path. Before Java 19, the JDK's own include the control points. */
final class PathBounds {

    private PathBounds() {}

    static Box of(Shape shape) {
        Extent xs = new Extent();
        Extent ys = new Extent();
        double[] points = new double[6];
        for (PathIterator it = shape.getPathIterator(null); !it.isDone(); it.next()) {
            int kind = it.currentSegment(points);
            xs.follow(kind, points[0], points[2], points[4]);
            ys.follow(kind, points[1], points[3], points[5]);
        }
        return Box.between(xs.least, ys.least, xs.most, ys.most);
    }

    /** The range that one coordinate runs through. */
    private static final class Extent {
        private double least = Double.POSITIVE_INFINITY;
        private double most = Double.NEGATIVE_INFINITY;
        private double start;
        private double current;

        void follow(int kind, double first, double second, double third) {
            switch (kind) {
                case PathIterator.SEG_MOVETO -> {
                    start = first;
                    current = first;
                }
                case PathIterator.SEG_LINETO -> lineTo(first);
                case PathIterator.SEG_QUADTO -> curveTo((current + 2 * first) / 3, (second + 2 * first) / 3, second);
                case PathIterator.SEG_CUBICTO -> curveTo(first, second, third);
                default -> lineTo(start);
            }
        }

        private void lineTo(double end) {
            reach(current);
            reach(end);
            current = end;
        }

        private void curveTo(double first, double second, double end) {
            // The curve turns back where its derivative, a t^2 + b t + c, is zero.
            double a = end - current + 3 * (first - second);
            double b = 2 * (current - 2 * first + second);
            double c = first - current;
            double q = -(b + Math.copySign(Math.sqrt(b * b - 4 * a * c), b)) / 2;
            for (double t : new double[] {q / a, c / q}) {
                if (t > 0 && t < 1) {
                    double s = 1 - t;
                    reach(s * s * s * current + 3 * s * t * (s * first + t * second) + t * t * t * end);
                }
            }
            lineTo(end);
        }

        private void reach(double value) {
            least = Math.min(least, value);
            most = Math.max(most, value);
        }
    }
}
