package io.sheetmill.render.pdf.syntax;

import io.sheetmill.scene.Box;
import io.sheetmill.scene.Outline;
import java.awt.geom.PathIterator;

/** Writes outlines as path operators. */
public final class PathOperators {
    private PathOperators() {}

    public static void write(Outline outline, int decimals, PdfTokenBuffer out) {
        if (!writeRectangle(outline, decimals, out)) {
            writeSegments(outline, decimals, out);
        }
    }

    private static void writeSegments(Outline outline, int decimals, PdfTokenBuffer out) {
        double[] p = new double[6];
        double startX = 0;
        double startY = 0;
        double x = 0;
        double y = 0;
        for (PathIterator it = outline.shape().getPathIterator(null); !it.isDone(); it.next()) {
            int kind = it.currentSegment(p);
            if (kind == PathIterator.SEG_CLOSE) {
                out.operator("h");
                x = startX;
                y = startY;
                continue;
            }
            if (kind == PathIterator.SEG_MOVETO) {
                startX = p[0];
                startY = p[1];
            } else if (kind == PathIterator.SEG_QUADTO) {
                raiseToCubic(x, y, p);
            }
            int count = kind == PathIterator.SEG_MOVETO || kind == PathIterator.SEG_LINETO ? 2 : 6;
            for (int i = 0; i < count; i++) {
                out.number(p[i], decimals);
            }
            out.operator(count == 6 ? "c" : kind == PathIterator.SEG_MOVETO ? "m" : "l");
            x = p[count - 2];
            y = p[count - 1];
        }
    }

    /** Turns the points of a quadratic curve that starts at (x, y) into those of the same curve as a cubic. */
    public static void raiseToCubic(double x, double y, double[] p) {
        p[4] = p[2];
        p[5] = p[3];
        p[2] = (2 * p[0] + p[4]) / 3;
        p[3] = (2 * p[1] + p[5]) / 3;
        p[0] = (2 * p[0] + x) / 3;
        p[1] = (2 * p[1] + y) / 3;
    }

    /** Writes an outline that runs just as the operator {@code re} does, on which its dashes depend. */
    private static boolean writeRectangle(Outline outline, int decimals, PdfTokenBuffer out) {
        int corners = outline.segments() - 1;
        if (corners != 4 && corners != 5) {
            return false;
        }
        Box box = outline.bounds();
        double[] p = new double[6];
        PathIterator it = outline.shape().getPathIterator(null);
        for (int i = 0; i < corners; i++, it.next()) {
            if (it.currentSegment(p) != (i == 0 ? PathIterator.SEG_MOVETO : PathIterator.SEG_LINETO)
                    || !isAt(p[0], i == 1 || i == 2 ? box.right() : box.x())
                    || !isAt(p[1], i == 2 || i == 3 ? box.bottom() : box.y())) {
                return false;
            }
        }
        if (it.currentSegment(p) != PathIterator.SEG_CLOSE) {
            return false;
        }
        out.number(box.x(), decimals).number(box.y(), decimals);
        out.number(box.width(), decimals).number(box.height(), decimals).operator("re");
        return true;
    }

    private static boolean isAt(double coordinate, double edge) {
        return Math.abs(coordinate - edge) <= 1e-9 * Math.abs(edge);
    }
}
