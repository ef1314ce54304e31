package io.sheetmill.template.effect;

import io.sheetmill.scene.Colour;

/** The space in which a filter primitive mixes colours, as {@code color-interpolation-filters} names it. */
enum FilterColourSpace {
    SRGB,
    LINEAR;

    /** Enough for the darkest sRGB levels, which lie closest in linear light, to be told apart. */
    private static final int STEPS = 8191;

    private static final float[] TO_LINEAR = new float[256];
    private static final byte[] FROM_LINEAR = new byte[STEPS + 1];

    static {
        for (int i = 0; i < TO_LINEAR.length; i++) {
            TO_LINEAR[i] = (float) Colour.linear(i / 255.0);
        }
        for (int i = 0, level = 0; i <= STEPS; i++) {
            if (level < 0xff && 2f * i / STEPS > TO_LINEAR[level] + TO_LINEAR[level + 1]) {
                level++;
            }
            FROM_LINEAR[i] = (byte) level;
        }
    }

    static FilterColourSpace of(FilterElement primitive) {
        return "sRGB".equals(primitive.attributes().get("color-interpolation-filters")) ? SRGB : LINEAR;
    }

    /** Returns the sRGB level in the lowest byte of {@code bits} as a value of this space, from 0 to 1. */
    float value(int bits) {
        return this == LINEAR ? TO_LINEAR[bits & 0xff] : (bits & 0xff) / 255f;
    }

    /** Returns the sRGB level, from 0 to 255, that is nearest to a value of this space. */
    int level(float value) {
        float clamped = value > 1 ? 1 : value > 0 ? value : 0;
        return this == LINEAR ? FROM_LINEAR[(int) (clamped * STEPS + 0.5f)] & 0xff : (int) (clamped * 0xff + 0.5f);
    }
}
