package io.sheetmill.css;

import java.util.OptionalDouble;

/** Reads lengths such as {@code 3mm} or {@code 0.125 in}. */
public final class Lengths {
    /** CSS has 96 pixels and 72 points to the inch. */
    public static final double POINTS_PER_PIXEL = 0.75;

    public static final double POINTS_PER_INCH = 72;
    public static final double POINTS_PER_MM = POINTS_PER_INCH / 25.4;

    private Lengths() {}

    /** Reads a length with an absolute unit, or a bare 0. A decimal comma is as good as a point. */
    public static OptionalDouble toPoints(String text) {
        Quantity length = Quantity.parse(text.replace(',', '.'));
        if (length == null) {
            return OptionalDouble.empty();
        }
        if (length.unit().isEmpty()) {
            return length.number() == 0 ? OptionalDouble.of(0) : OptionalDouble.empty();
        }
        OptionalDouble unit = pointsPer(length.unit());
        return unit.isPresent() ? OptionalDouble.of(length.number() * unit.getAsDouble()) : unit;
    }

    /** Returns the size of an absolute unit, given in lower case. */
    public static OptionalDouble pointsPer(String unit) {
        return switch (unit) {
            case "pt" -> OptionalDouble.of(1);
            case "px" -> OptionalDouble.of(POINTS_PER_PIXEL);
            case "pc" -> OptionalDouble.of(12);
            case "in" -> OptionalDouble.of(POINTS_PER_INCH);
            case "mm" -> OptionalDouble.of(POINTS_PER_MM);
            case "cm" -> OptionalDouble.of(10 * POINTS_PER_MM);
            case "q" -> OptionalDouble.of(POINTS_PER_MM / 4);
            default -> OptionalDouble.empty();
        };
    }
}
