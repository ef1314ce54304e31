package io.sheetmill.render.raster;

import io.sheetmill.scene.Gradient;
import io.sheetmill.scene.Pixels;
import io.sheetmill.scene.Transform;
import java.util.List;

/** Shades a gradient. The JDK's paints and Batik's lack a focal radius, and refuse two stops at one offset. */
final class GradientShader implements Shader {
    private static final int STEPS = 1024;

    private final Gradient gradient;
    private final Transform fromPixels;
    private final int[] ramp = new int[STEPS + 1];

    GradientShader(Gradient gradient, Transform toPixels) {
        this.gradient = gradient;
        this.fromPixels = gradient.transform().then(toPixels).inverse();
        List<Gradient.Stop> stops = gradient.stops();
        for (int step = 0, next = 1; step <= STEPS; step++) {
            double offset = (double) step / STEPS;
            while (next < stops.size() - 1 && stops.get(next).offset() <= offset && step > 0) {
                next++;
            }
            ramp[step] = Pixels.premultiplied(between(stops.get(next - 1), stops.get(next), offset));
        }
    }

    private static int between(Gradient.Stop from, Gradient.Stop to, double offset) {
        double span = to.offset() - from.offset();
        double share = span > 0 ? (offset - from.offset()) / span : offset;
        int argb = 0;
        for (int shift = 0; shift < 32; shift += 8) {
            int start = (from.colour().argb() >>> shift) & 0xff;
            int end = (to.colour().argb() >>> shift) & 0xff;
            argb |= (int) Math.round(start + (end - start) * share) << shift;
        }
        return argb;
    }

    @Override
    public void shade(int x, int y, int[] row, int to, int count) {
        for (int i = 0; i < count; i++) {
            double u = fromPixels.x(x + i + 0.5, y + 0.5);
            double v = fromPixels.y(x + i + 0.5, y + 0.5);
            double offset = gradient.course().offsetAt(u, v);
            row[to + i] = ramp[(int) (spread(offset) * STEPS + 0.5)];
        }
    }

    private double spread(double offset) {
        return switch (gradient.spread()) {
            case PAD -> offset < 0 ? 0 : offset > 1 ? 1 : offset;
            case REPEAT -> offset - Math.floor(offset);
            case REFLECT -> Math.abs(offset - 2 * Math.rint(offset / 2));
        };
    }
}
