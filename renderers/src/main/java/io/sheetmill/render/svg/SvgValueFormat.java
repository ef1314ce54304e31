package io.sheetmill.render.svg;

import io.sheetmill.scene.Colour;
import io.sheetmill.scene.Outline;
import io.sheetmill.scene.Transform;
import java.awt.geom.PathIterator;

/** Formats numbers, transforms, colours and paths as the values of SVG attributes. */
final class SvgValueFormat {
    /** Numbers keep seven significant digits, and not a fixed number of decimals, since any unit may be in force. */
    private static final double SEVEN_DIGITS = 1e6;

    private static final long FINEST = 1_000_000_000_000L;

    private SvgValueFormat() {}

    static String of(double value) {
        return append(new StringBuilder(), value).toString();
    }

    static String of(Transform t) {
        return t.isTranslation()
                ? "translate(" + list(t.e(), t.f()) + ")"
                : "matrix(" + list(t.a(), t.b(), t.c(), t.d(), t.e(), t.f()) + ")";
    }

    /** Returns the colour without its opacity. */
    static String of(Colour colour) {
        return "#" + Integer.toHexString(colour.argb() | 0xff000000).substring(2);
    }

    /** Returns path data, with every coordinate multiplied by {@code scale}. */
    static String of(Outline outline, double scale) {
        StringBuilder data = new StringBuilder();
        double[] points = new double[6];
        for (PathIterator it = outline.shape().getPathIterator(null); !it.isDone(); it.next()) {
            int kind = it.currentSegment(points);
            data.append("MLQCZ".charAt(kind));
            int count = switch (kind) {
                case PathIterator.SEG_CLOSE -> 0;
                case PathIterator.SEG_QUADTO -> 4;
                case PathIterator.SEG_CUBICTO -> 6;
                default -> 2;
            };
            for (int i = 0; i < count; i++) {
                append(i == 0 ? data : data.append(' '), points[i] * scale);
            }
        }
        return data.toString();
    }

    static String list(double... values) {
        StringBuilder list = new StringBuilder();
        for (double value : values) {
            append(list.isEmpty() ? list : list.append(' '), value);
        }
        return list.toString();
    }

    private static StringBuilder append(StringBuilder text, double value) {
        double size = Math.abs(value);
        long unit = 1;
        while (size * unit < SEVEN_DIGITS && unit < FINEST) {
            unit *= 10;
        }
        long digits = Math.round(size * unit);
        text.append(value < 0 && digits != 0 ? "-" : "").append(digits / unit);
        long fraction = digits % unit;
        if (fraction != 0) {
            text.append('.');
        }
        while (fraction != 0) {
            unit /= 10;
            text.append(fraction / unit);
            fraction %= unit;
        }
        return text;
    }
}
