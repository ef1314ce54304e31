package io.sheetmill.scene;

/** The blend modes, by the formulas of the W3C's Compositing and Blending. */
public final class Blending {
    private Blending() {}

    /** Blends {@code count} premultiplied pixels into {@code target}. */
    public static void blend(BlendMode mode, int[] source, int from, int[] target, int to, int count) {
        float[] top = new float[3];
        float[] bottom = new float[3];
        float[] mixed = new float[3];
        for (int i = 0; i < count; i++) {
            int over = source[from + i];
            int under = target[to + i];
            if (over == 0 || under == 0) {
                target[to + i] = over | under;
                continue;
            }
            float topAlpha = unpack(over, top);
            float bottomAlpha = unpack(under, bottom);
            mix(mode, bottom, top, mixed);
            float both = topAlpha * bottomAlpha;
            int alpha = Math.round((topAlpha + bottomAlpha - both) * 255);
            int pixel = alpha;
            for (int c = 0; c < 3; c++) {
                float value = (topAlpha - both) * top[c] + (bottomAlpha - both) * bottom[c] + both * mixed[c];
                pixel = pixel << 8 | Math.max(0, Math.min(alpha, Math.round(value * 255)));
            }
            target[to + i] = pixel;
        }
    }

    private static float unpack(int pixel, float[] rgb) {
        float alpha = Math.max(pixel >>> 24, 1);
        for (int c = 0; c < 3; c++) {
            rgb[c] = ((pixel >> (16 - 8 * c)) & 0xff) / alpha;
        }
        return alpha / 255;
    }

    private static void mix(BlendMode mode, float[] bottom, float[] top, float[] mixed) {
        switch (mode) {
            case HUE -> shade(top, saturation(bottom), luminosity(bottom), mixed);
            case SATURATION -> shade(bottom, saturation(top), luminosity(bottom), mixed);
            case COLOR -> shade(top, saturation(top), luminosity(bottom), mixed);
            case LUMINOSITY -> shade(bottom, saturation(bottom), luminosity(top), mixed);
            default -> {
                for (int c = 0; c < 3; c++) {
                    mixed[c] = channel(mode, bottom[c], top[c]);
                }
            }
        }
    }

    private static float channel(BlendMode mode, float b, float t) {
        return switch (mode) {
            case MULTIPLY -> b * t;
            case SCREEN -> b + t - b * t;
            case OVERLAY -> channel(BlendMode.HARD_LIGHT, t, b);
            case DARKEN -> Math.min(b, t);
            case LIGHTEN -> Math.max(b, t);
            case COLOR_DODGE -> b == 0 ? 0 : Math.min(1, b / (1 - t));
            case COLOR_BURN -> b == 1 ? 1 : 1 - Math.min(1, (1 - b) / t);
            case HARD_LIGHT -> t <= 0.5f ? 2 * b * t : channel(BlendMode.SCREEN, b, 2 * t - 1);
            case SOFT_LIGHT -> t <= 0.5f ? b - (1 - 2 * t) * b * (1 - b) : b + (2 * t - 1) * (lightened(b) - b);
            case DIFFERENCE -> Math.abs(b - t);
            case EXCLUSION -> b + t - 2 * b * t;
            case NORMAL, HUE, SATURATION, COLOR, LUMINOSITY -> t;
        };
    }

    private static float lightened(float b) {
        return b <= 0.25f ? ((16 * b - 12) * b + 4) * b : (float) Math.sqrt(b);
    }

    /** Makes the colour that has the hue of {@code hue}, and the given saturation and luminosity. */
    private static void shade(float[] hue, float saturation, float luminosity, float[] result) {
        float range = saturation(hue);
        for (int c = 0; c < 3; c++) {
            result[c] = range == 0 ? 0 : (hue[c] - least(hue)) * saturation / range;
        }
        float own = luminosity(result);
        float below = own - least(result);
        float above = most(result) - own;
        float fit = Math.min(
                below > luminosity ? luminosity / below : 1, above > 1 - luminosity ? (1 - luminosity) / above : 1);
        for (int c = 0; c < 3; c++) {
            result[c] = luminosity + (result[c] - own) * fit;
        }
    }

    private static float luminosity(float[] rgb) {
        return 0.3f * rgb[0] + 0.59f * rgb[1] + 0.11f * rgb[2];
    }

    private static float saturation(float[] rgb) {
        return most(rgb) - least(rgb);
    }

    private static float least(float[] rgb) {
        return Math.min(rgb[0], Math.min(rgb[1], rgb[2]));
    }

    private static float most(float[] rgb) {
        return Math.max(rgb[0], Math.max(rgb[1], rgb[2]));
    }
}
