package io.sheetmill.text;

import io.sheetmill.scene.Outline;
import io.sheetmill.scene.Transform;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.StringJoiner;

/** Lays text out along a path. */
final class TextPathLayout {
    private static final double FLATNESS = 1e-5;

    private record Segment(double start, double x, double y, double dx, double dy, double length) {}

    private final List<Segment> segments = new ArrayList<>();
    private double length;

    TextPathLayout(Outline path) {
        double flatness =
                FLATNESS * Math.max(path.bounds().width() + path.bounds().height(), 1e-3);
        double[] point = new double[6];
        double[] start = new double[2];
        double[] cursor = start;
        for (PathIterator it = path.shape().getPathIterator(null, flatness); !it.isDone(); it.next()) {
            int kind = it.currentSegment(point);
            double[] to = kind == PathIterator.SEG_CLOSE ? start : new double[] {point[0], point[1]};
            double dx = to[0] - cursor[0];
            double dy = to[1] - cursor[1];
            double distance = Math.sqrt(dx * dx + dy * dy);
            if (kind == PathIterator.SEG_MOVETO) {
                start = to;
            } else if (distance > 0) {
                segments.add(new Segment(length, cursor[0], cursor[1], dx / distance, dy / distance, distance));
                length += distance;
            }
            cursor = to;
        }
    }

    double length() {
        return length;
    }

    /** Sets a paragraph letter by letter. As in SVG, a letter whose middle is off the path is left out. */
    LaidOutText set(ShapedParagraph shaped, double startOffset) {
        TextNodeBuilder builder = new TextNodeBuilder(1);
        BitSet lost = new BitSet();
        double cursor = startOffset - shaped.width(0, shaped.count) * shaped.paragraph.leftShare();
        for (int glyph : shaped.visualOrder(0, shaped.count)) {
            if (shaped.startsLetter(glyph)) {
                int end = shaped.endOfLetter(glyph);
                double shift = shaped.offsets == null ? 0 : shaped.offsets[2 * glyph];
                double width = shaped.width(glyph, end) - shift;
                double middle = cursor + shift + width / 2;
                if (middle >= 0 && middle <= length && length > 0) {
                    Transform place = Transform.translation(cursor - middle, 0).then(axesAt(middle, width));
                    builder.placed(shaped, glyph, end, place);
                } else {
                    lost.set(glyph, end);
                }
                cursor += shaped.advance(glyph, end);
            }
        }
        StringJoiner text = new StringJoiner(" ");
        for (int from = lost.nextSetBit(0); from >= 0; from = lost.nextSetBit(lost.nextClearBit(from))) {
            text.add(shaped.source(from, lost.nextClearBit(from)));
        }
        return builder.finish(text.toString().strip());
    }

    /** Returns axes at a point of the path, along the chord under a letter, which turns smoothly round corners. */
    private Transform axesAt(double distance, double width) {
        Segment segment = segmentAt(distance);
        Point2D middle = pointAt(distance);
        Point2D from = pointAt(distance - width / 2);
        Point2D to = pointAt(distance + width / 2);
        double chord = from.distance(to);
        boolean usable = width > 0 && chord > width / 2 && chord < width * 1.01;
        double dx = usable ? (to.getX() - from.getX()) / chord : segment.dx;
        double dy = usable ? (to.getY() - from.getY()) / chord : segment.dy;
        return new Transform(dx, dy, -dy, dx, middle.getX(), middle.getY());
    }

    private Point2D pointAt(double distance) {
        Segment segment = segmentAt(distance);
        return new Point2D.Double(
                segment.x + segment.dx * (distance - segment.start),
                segment.y + segment.dy * (distance - segment.start));
    }

    private Segment segmentAt(double distance) {
        int low = 0;
        int high = segments.size() - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (segments.get(middle).start + segments.get(middle).length < distance) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return segments.get(low);
    }
}
