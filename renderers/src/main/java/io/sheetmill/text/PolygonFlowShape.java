package io.sheetmill.text;

import io.sheetmill.scene.Box;
import io.sheetmill.scene.Outline;
import java.awt.BasicStroke;
import java.awt.geom.Area;
import java.awt.geom.PathIterator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A {@link FlowShape} of any outline, kept as a polygon in which scanlines find the room for each line of text. */
final class PolygonFlowShape implements FlowShape {
    /** With this many, the third lies just a tenth of the way down a line, where a slanting side decides its width. */
    private static final int SCANLINES = 25;

    private static final int NEEDED = (int) Math.ceil(SCANLINES * COVER);
    private static final double FLATNESS = 1e-4;

    private record Edge(double top, double bottom, double xAtTop, double slope) {}

    private final Box bounds;
    private final List<Edge> edges = new ArrayList<>();

    private PolygonFlowShape(Area area) {
        bounds = Outline.of(area).bounds();
        double[] point = new double[6];
        double[] start = new double[2];
        double[] current = new double[2];
        double flatness = FLATNESS * Math.max(bounds.width() + bounds.height(), 1e-3);
        for (PathIterator it = area.getPathIterator(null, flatness); !it.isDone(); it.next()) {
            int segment = it.currentSegment(point);
            double[] to = segment == PathIterator.SEG_CLOSE ? start : new double[] {point[0], point[1]};
            if (segment == PathIterator.SEG_MOVETO) {
                start = to;
            } else if (to[1] != current[1]) {
                double[] upper = to[1] < current[1] ? to : current;
                edges.add(new Edge(
                        upper[1], Math.max(to[1], current[1]), upper[0], (to[0] - current[0]) / (to[1] - current[1])));
            }
            current = to;
        }
    }

    static PolygonFlowShape of(Outline shape, List<Outline> subtract, double padding) {
        Area area = new Area(shape.shape());
        if (padding > 0) {
            BasicStroke margin = new BasicStroke((float) (2 * padding), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
            area.subtract(new Area(margin.createStrokedShape(area)));
        }
        for (Outline hole : subtract) {
            area.subtract(new Area(hole.shape()));
        }
        return new PolygonFlowShape(area);
    }

    @Override
    public Box bounds() {
        return bounds;
    }

    @Override
    public double[] intervals(double top, double height) {
        List<Edge> near = new ArrayList<>();
        for (Edge edge : edges) {
            if (edge.bottom >= top && edge.top <= top + height) {
                near.add(edge);
            }
        }
        double[] crossings = new double[near.size()];
        double[] entries = new double[SCANLINES * near.size() / 2];
        double[] exits = new double[entries.length];
        int count = 0;
        for (int line = 0; line < SCANLINES; line++) {
            int found = cross(near, top + height * (line + 0.5) / SCANLINES, crossings);
            for (int i = 0; i + 1 < found; i += 2) {
                entries[count] = crossings[i];
                exits[count++] = crossings[i + 1];
            }
        }
        Arrays.sort(entries, 0, count);
        Arrays.sort(exits, 0, count);
        return wellCovered(entries, exits, count);
    }

    private static int cross(List<Edge> edges, double y, double[] crossings) {
        int found = 0;
        for (Edge edge : edges) {
            if (edge.top <= y && y < edge.bottom) {
                crossings[found++] = edge.xAtTop + (y - edge.top) * edge.slope;
            }
        }
        Arrays.sort(crossings, 0, found);
        return found;
    }

    /** Sweeps from left to right, counting the scanlines that are inside. */
    private static double[] wellCovered(double[] entries, double[] exits, int count) {
        double[] ends = new double[2 * count];
        int found = 0;
        for (int entered = 0, left = 0; left < count; ) {
            if (entered < count && entries[entered] <= exits[left]) {
                if (++entered - left == NEEDED) {
                    ends[found++] = entries[entered - 1];
                }
            } else if (entered - left++ == NEEDED) {
                ends[found++] = exits[left - 1];
            }
        }
        return Arrays.copyOf(ends, found);
    }
}
