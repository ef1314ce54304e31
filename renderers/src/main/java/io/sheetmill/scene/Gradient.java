package io.sheetmill.scene;

import java.util.List;

/**
 * Colours that run into each other. Colour and opacity are interpolated apart, in sRGB, as SVG does it.
 *
 * @param stops at least two, in order, the first at 0 and the last at 1; two may share an offset
 * @param transform from the coordinates of {@code course} to those of the painted node; invertible
 */
public record Gradient(Course course, List<Stop> stops, Spread spread, Transform transform) implements Paint {
    public Gradient {
        stops = List.copyOf(stops);
        if (stops.size() < 2
                || stops.get(0).offset() != 0
                || stops.get(stops.size() - 1).offset() != 1) {
            throw new IllegalArgumentException("stops must run from 0 to 1: " + stops);
        }
    }

    /** Where the offsets 0 and 1 lie. */
    public sealed interface Course extends Fingerprinted {
        /** Returns the offset at which a point lies, before any spread. */
        double offsetAt(double pointX, double pointY);
    }

    /** From one point to another, distinct one. */
    public record Linear(double x1, double y1, double x2, double y2) implements Course {
        @Override
        public double offsetAt(double pointX, double pointY) {
            double dx = x2 - x1;
            double dy = y2 - y1;
            return ((pointX - x1) * dx + (pointY - y1) * dy) / (dx * dx + dy * dy);
        }

        @Override
        public long fingerprint() {
            return new Fingerprint("linear", x1, y1, x2, y2).value();
        }
    }

    /** From a focal circle, often a point, to a larger circle that holds it. */
    public record Radial(double x, double y, double radius, double focusX, double focusY, double focusRadius)
            implements Course {
        /** Finds the circle, of those that grow from the focus to the rim, on which the point lies. */
        @Override
        public double offsetAt(double pointX, double pointY) {
            double dx = x - focusX;
            double dy = y - focusY;
            double dr = radius - focusRadius;
            double px = pointX - focusX;
            double py = pointY - focusY;
            double a = dx * dx + dy * dy - dr * dr;
            double b = px * dx + py * dy + focusRadius * dr;
            double c = px * px + py * py - focusRadius * focusRadius;
            return (b - Math.sqrt(b * b - a * c)) / a;
        }

        @Override
        public long fingerprint() {
            return new Fingerprint("radial", x, y, radius, focusX, focusY, focusRadius).value();
        }
    }

    /** A colour at an offset from 0 to 1. */
    public record Stop(double offset, Colour colour) implements Fingerprinted {
        @Override
        public long fingerprint() {
            return new Fingerprint("stop").add(offset).add(colour).value();
        }
    }

    /** What lies beyond the first and the last stop. */
    public enum Spread {
        PAD,
        REFLECT,
        REPEAT
    }

    @Override
    public Gradient faded(double opacity) {
        List<Stop> faded = stops.stream()
                .map(stop -> new Stop(stop.offset(), stop.colour().faded(opacity)))
                .toList();
        return new Gradient(course, faded, spread, transform);
    }

    @Override
    public boolean isOpaque() {
        return stops.stream().allMatch(stop -> stop.colour().isOpaque());
    }

    @Override
    public long fingerprint() {
        return new Fingerprint("gradient")
                .add(course)
                .addAll(stops)
                .add(spread)
                .add(transform)
                .value();
    }
}
