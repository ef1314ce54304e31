package io.sheetmill.scene;

import java.awt.BasicStroke;
import java.util.List;

/**
 * How a line is drawn along an outline: its paint, width, ends, corners and dashes.
 *
 * @param width above 0
 * @param miterLimit at least 1
 * @param dashes lengths drawn and skipped in turn, not all 0 and even in number; empty for a solid line
 * @param dashOffset how far into the dashes the line starts; not negative
 */
public record Stroke(
        Paint paint, double width, Cap cap, Join join, double miterLimit, List<Double> dashes, double dashOffset)
        implements Fingerprinted {
    public Stroke {
        dashes = List.copyOf(dashes);
        if (!(width > 0 && miterLimit >= 1 && dashOffset >= 0) || dashes.size() % 2 != 0) {
            throw new IllegalArgumentException("not a stroke: width " + width + ", dashes " + dashes);
        }
    }

    /** How a line ends. */
    public enum Cap {
        BUTT,
        ROUND,
        SQUARE;

        /** Returns the number that both PDF and Java 2D have for it. */
        @SuppressWarnings("EnumOrdinal") // The constants are declared in that order.
        public int code() {
            return ordinal();
        }
    }

    /** How a line turns a corner. */
    public enum Join {
        MITER,
        ROUND,
        BEVEL;

        /** Returns the number that both PDF and Java 2D have for it. */
        @SuppressWarnings("EnumOrdinal") // The constants are declared in that order.
        public int code() {
            return ordinal();
        }
    }

    /** Returns a solid line with SVG's default ends and corners. */
    public static Stroke of(Paint paint, double width) {
        return new Stroke(paint, width, Cap.BUTT, Join.MITER, 4, List.of(), 0);
    }

    public Stroke with(Paint other) {
        return new Stroke(other, width, cap, join, miterLimit, dashes, dashOffset);
    }

    /** Returns this line as it would look enlarged by {@code factor}, in the same paint. */
    public Stroke scaled(double factor) {
        List<Double> scaled = dashes.stream().map(dash -> dash * factor).toList();
        return new Stroke(paint, width * factor, cap, join, miterLimit, scaled, dashOffset * factor);
    }

    /** Returns how far the line can reach from its outline, at a corner or an end. */
    double reach() {
        return width / 2 * Math.max(join == Join.MITER ? miterLimit : 1, cap == Cap.SQUARE ? Math.sqrt(2) : 1);
    }

    /** Returns this line for Java 2D: a solid one unless its dashes repeat after more than {@code finestPeriod}. */
    public BasicStroke toAwt(double finestPeriod) {
        float[] lengths = new float[dashes.size()];
        double period = 0;
        for (int i = 0; i < lengths.length; i++) {
            lengths[i] = dashes.get(i).floatValue();
            period += lengths[i];
        }
        float[] pattern = period > finestPeriod ? lengths : null;
        return new BasicStroke((float) width, cap.code(), join.code(), (float) miterLimit, pattern, (float) dashOffset);
    }

    @Override
    public long fingerprint() {
        Fingerprint print = new Fingerprint("stroke")
                .add(paint)
                .add(width)
                .add(cap)
                .add(join)
                .add(miterLimit);
        for (double dash : dashes) {
            print.add(dash);
        }
        return print.add(dashOffset).value();
    }
}
