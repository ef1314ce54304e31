package io.sheetmill.picture.jpeg;

/** What a JPEG's channels stand for, and how they become packed pixels: opaque ARGB, or the four inks from the top byte. */
public enum JpegColours {
    GREY,
    YCBCR,
    RGB,
    /** Stored as the paper that each ink leaves bare, as Photoshop does it. */
    CMYK,
    /** The first three inks are stored as if they were red, green and blue in {@link #YCBCR}. */
    YCCK;

    private static final int FACTOR_BITS = 10;
    private static final int SHIFT = BlockSums.FRACTION_BITS + FACTOR_BITS;

    /** Samples are centred on zero. This moves them back, and rounds. */
    private static final int MIDDLE = (128 << SHIFT) + (1 << (SHIFT - 1));

    /** Packs the samples of each channel. */
    void pack(int[][] samples, int[] pixels) {
        int[] first = samples[0];
        switch (this) {
            case GREY -> packPlain(first, first, first, pixels);
            case YCBCR, YCCK -> packYcbcr(first, samples[1], samples[2], pixels);
            case RGB, CMYK -> packPlain(first, samples[1], samples[2], pixels);
        }
        if (this == CMYK || this == YCCK) {
            addBlack(samples[3], this == CMYK ? -1 : 0xff, pixels);
        }
    }

    private static void packYcbcr(int[] luma, int[] blue, int[] red, int[] pixels) {
        for (int i = 0; i < pixels.length; i++) {
            int y = luma[i] << FACTOR_BITS;
            // 1.402, 0.344, 0.714 and 1.772, from the JFIF standard.
            pixels[i] = opaque(y + 1436 * red[i], y - 352 * blue[i] - 731 * red[i], y + 1815 * blue[i]);
        }
    }

    private static void packPlain(int[] red, int[] green, int[] blue, int[] pixels) {
        for (int i = 0; i < pixels.length; i++) {
            pixels[i] = opaque(red[i] << FACTOR_BITS, green[i] << FACTOR_BITS, blue[i] << FACTOR_BITS);
        }
    }

    private static void addBlack(int[] black, int inverted, int[] pixels) {
        for (int i = 0; i < pixels.length; i++) {
            pixels[i] = (pixels[i] << 8 | level(black[i] << FACTOR_BITS)) ^ inverted;
        }
    }

    private static int opaque(int red, int green, int blue) {
        return 0xff000000 | level(red) << 16 | level(green) << 8 | level(blue);
    }

    private static int level(int sample) {
        return Math.max(0, Math.min(0xff, (sample + MIDDLE) >> SHIFT));
    }
}
