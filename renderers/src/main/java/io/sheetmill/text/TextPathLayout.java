package io.sheetmill.text;

import io.sheetmill.scene.Outline;
import io.sheetmill.scene.Transform;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.StringJoiner;

/** A path that is measured along its length, for text to run on. */
final class TextPathLayout {
    private static final double FLATNESS = 1e-5;

    private record Leg(double start, double x, double y, double dx, double dy, double length) {}

    private final List<Leg> legs = new ArrayList<>();
    private double length;

    TextPathLayout(Outline path) {
        double flatness =
                FLATNESS * Math.max(path.bounds().width() + path.bounds().height(), 1e-3);
        double[] point = new double[6];
        double[] start = new double[2];
        double[] pen = start;
        for (PathIterator it = path.shape().getPathIterator(null, flatness); !it.isDone(); it.next()) {
            int segment = it.currentSegment(point);
            double[] to = segment == PathIterator.SEG_CLOSE ? start : new double[] {point[0], point[1]};
            double dx = to[0] - pen[0];
            double dy = to[1] - pen[1];
            double leg = Math.sqrt(dx * dx + dy * dy);
            if (segment == PathIterator.SEG_MOVETO) {
                start = to;
            } else if (leg > 0) {
                legs.add(new Leg(length, pen[0], pen[1], dx / leg, dy / leg, leg));
                length += leg;
            }
            pen = to;
        }
    }

    double length() {
        return length;
    }

    /** Sets a galley letter by letter. As in SVG, a letter whose middle is off the path is left out. */
    LaidOutText set(ShapedParagraph galley, double startOffset) {
        TextNodeBuilder inker = new TextNodeBuilder(1);
        BitSet lost = new BitSet();
        double pen = startOffset - galley.width(0, galley.count) * galley.paragraph.leftShare();
        for (int glyph : galley.visualOrder(0, galley.count)) {
            if (galley.startsLetter(glyph)) {
                int end = galley.endOfLetter(glyph);
                double shift = galley.offsets == null ? 0 : galley.offsets[2 * glyph];
                double width = galley.width(glyph, end) - shift;
                double middle = pen + shift + width / 2;
                if (middle >= 0 && middle <= length && length > 0) {
                    inker.placed(
                            galley,
                            glyph,
                            end,
                            Transform.translation(pen - middle, 0).then(frameAt(middle, width)));
                } else {
                    lost.set(glyph, end);
                }
                pen += galley.advance(glyph, end);
            }
        }
        StringJoiner text = new StringJoiner(" ");
        for (int from = lost.nextSetBit(0); from >= 0; from = lost.nextSetBit(lost.nextClearBit(from))) {
            text.add(galley.source(from, lost.nextClearBit(from)));
        }
        return inker.finish(text.toString().strip());
    }

    /** Returns axes at a point of the path, along the chord under a letter, which turns smoothly round corners. */
    private Transform frameAt(double distance, double width) {
        Leg leg = legAt(distance);
        Point2D middle = pointAt(distance);
        Point2D from = pointAt(distance - width / 2);
        Point2D to = pointAt(distance + width / 2);
        double chord = from.distance(to);
        boolean usable = width > 0 && chord > width / 2 && chord < width * 1.01;
        double dx = usable ? (to.getX() - from.getX()) / chord : leg.dx;
        double dy = usable ? (to.getY() - from.getY()) / chord : leg.dy;
        return new Transform(dx, dy, -dy, dx, middle.getX(), middle.getY());
    }

    private Point2D pointAt(double distance) {
        Leg leg = legAt(distance);
        return new Point2D.Double(leg.x + leg.dx * (distance - leg.start), leg.y + leg.dy * (distance - leg.start));
    }

    private Leg legAt(double distance) {
        int low = 0;
        int high = legs.size() - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (legs.get(middle).start + legs.get(middle).length < distance) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return legs.get(low);
    }
}
