package io.sheetmill.template.effect;

import io.sheetmill.scene.Colour;
import io.sheetmill.scene.Pixels;
import io.sheetmill.scene.Transform;
import java.util.Arrays;

/**
 * Draws a drop shadow: a blurred, shifted and tinted copy of the source's opacity, under the source. That is the one
 * filter which designers put on each card's own text, and on one channel it is several times quicker than Batik's
 * general machinery.
 *
 * @param blur the standard deviation, in user units like the offsets
 */
record DropShadow(Colour colour, double blur, double dx, double dy, boolean linear) {
    /** Beyond this many pixels, Batik's box blurs are the quicker. */
    private static final double WIDEST_BLUR = 16;

    private static final float[] TO_LINEAR = linearLevels();

    boolean suits(Transform toPixels) {
        return blur * Math.max(toPixels.a(), toPixels.d()) <= WIDEST_BLUR;
    }

    Pixels under(Pixels source, Transform toPixels) {
        int width = source.width();
        int height = source.height();
        int[] argb = source.argb();
        float[] opacity = new float[width * height];
        for (int i = 0; i < opacity.length; i++) {
            opacity[i] = argb[i] >>> 24;
        }
        opacity = blurredAndTurned(opacity, width, height, blur * toPixels.d(), dy * toPixels.d());
        opacity = blurredAndTurned(opacity, height, width, blur * toPixels.a(), dx * toPixels.a());
        int tint = Pixels.premultiplied(colour.argb());
        Pixels result = new Pixels(width, height);
        for (int i = 0; i < opacity.length; i++) {
            int shade = Pixels.faded(tint, (int) (opacity[i] + 0.5f));
            boolean mixes = linear && shade != 0 && argb[i] != 0 && argb[i] >>> 24 != 0xff;
            result.argb()[i] = mixes ? overInLinearLight(argb[i], shade) : Pixels.over(argb[i], shade);
        }
        return result;
    }

    /** Blurs and shifts down the columns, which runs along memory, and transposes the result for the other direction. */
    private static float[] blurredAndTurned(float[] grid, int columns, int rows, double deviation, double shift) {
        float[] weights = weights(deviation);
        long offset = Math.round(shift) + weights.length / 2;
        float[] turned = new float[grid.length];
        float[] sum = new float[columns];
        for (int y = 0; y < rows; y++) {
            Arrays.fill(sum, 0);
            for (int tap = 0; tap < weights.length; tap++) {
                long from = y + tap - offset;
                if (from >= 0 && from < rows) {
                    addRow(grid, (int) from * columns, weights[tap], sum);
                }
            }
            for (int x = 0; x < columns; x++) {
                turned[x * rows + y] = sum[x];
            }
        }
        return turned;
    }

    private static void addRow(float[] grid, int start, float weight, float[] sum) {
        for (int x = 0; x < sum.length; x++) {
            sum[x] += grid[start + x] * weight;
        }
    }

    private static float[] weights(double deviation) {
        int reach = (int) Math.round(3 * deviation);
        double[] bell = new double[2 * reach + 1];
        Arrays.setAll(
                bell, i -> i == reach ? 1 : StrictMath.exp(-(i - reach) * (i - reach) / (2 * deviation * deviation)));
        double total = Arrays.stream(bell).sum();
        float[] weights = new float[bell.length];
        for (int i = 0; i < bell.length; i++) {
            weights[i] = (float) (bell[i] / total);
        }
        return weights;
    }

    private static int overInLinearLight(int top, int bottom) {
        int alpha = Pixels.over(top, bottom) >>> 24;
        float share = (float) (top >>> 24) / alpha;
        int upper = Pixels.straight(top);
        int lower = Pixels.straight(bottom);
        int mixed = alpha;
        for (int shift = 16; shift >= 0; shift -= 8) {
            float light = TO_LINEAR[(upper >> shift) & 0xff] * share + TO_LINEAR[(lower >> shift) & 0xff] * (1 - share);
            int level = Arrays.binarySearch(TO_LINEAR, light);
            mixed = mixed << 8 | Math.min(0xff, level >= 0 ? level : -level - 1);
        }
        return Pixels.premultiplied(mixed);
    }

    private static float[] linearLevels() {
        float[] levels = new float[256];
        for (int i = 0; i < levels.length; i++) {
            double level = i / 255.0;
            levels[i] = (float) (level <= 0.04045 ? level / 12.92 : StrictMath.pow((level + 0.055) / 1.055, 2.4));
        }
        return levels;
    }
}
