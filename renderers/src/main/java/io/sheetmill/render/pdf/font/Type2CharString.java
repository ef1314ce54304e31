package io.sheetmill.render.pdf.font;

import io.sheetmill.render.pdf.syntax.PathOperators;
import io.sheetmill.scene.Outline;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.io.ByteArrayOutputStream;

/** Writes a glyph's outline as a Type 2 charstring (Adobe Technical Note 5177), without hints. */
final class Type2CharString {
    private static final int LINE = 5;
    private static final int CURVE = 8;
    private static final int END = 14;
    private static final int MOVE = 21;
    private static final int SHORT = 28;
    private static final int FIXED = 255;

    /** Points are rounded to this fraction of a glyph unit before they are subtracted, so no error builds up. */
    private static final int STEPS = 16;

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private int currentX;
    private int currentY;

    private Type2CharString() {}

    static byte[] of(Outline outline, int width) {
        Type2CharString program = new Type2CharString();
        program.number(width * STEPS);
        double scale = UsedGlyphs.UNITS_PER_EM * STEPS;
        program.trace(outline.shape().getPathIterator(AffineTransform.getScaleInstance(scale, -scale)));
        program.out.write(END);
        return program.out.toByteArray();
    }

    private void trace(PathIterator path) {
        double[] points = new double[6];
        for (; !path.isDone(); path.next()) {
            switch (path.currentSegment(points)) {
                case PathIterator.SEG_MOVETO -> segment(MOVE, points, 1);
                case PathIterator.SEG_LINETO -> segment(LINE, points, 1);
                case PathIterator.SEG_CUBICTO -> segment(CURVE, points, 3);
                case PathIterator.SEG_QUADTO -> {
                    PathOperators.raiseToCubic(currentX, currentY, points);
                    segment(CURVE, points, 3);
                }
                default -> {} // a contour closes by itself, and leaves the current point at its last point
            }
        }
    }

    private void segment(int operator, double[] points, int count) {
        for (int i = 0; i < count; i++) {
            int x = (int) Math.round(points[2 * i]);
            int y = (int) Math.round(points[2 * i + 1]);
            number(x - currentX);
            number(y - currentY);
            currentX = x;
            currentY = y;
        }
        out.write(operator);
    }

    private void number(int steps) {
        int whole = steps / STEPS;
        if (steps % STEPS != 0) {
            int fixed = steps * (0x10000 / STEPS);
            out.write(FIXED);
            writeShort(fixed >> 16);
            writeShort(fixed);
        } else if (Math.abs(whole) <= 107) {
            out.write(whole + 139);
        } else if (Math.abs(whole) <= 1131) {
            writeShort(((whole > 0 ? 247 : 251) << 8) + Math.abs(whole) - 108);
        } else {
            out.write(SHORT);
            writeShort(whole);
        }
    }

    private void writeShort(int value) {
        out.write(value >> 8);
        out.write(value);
    }
}
