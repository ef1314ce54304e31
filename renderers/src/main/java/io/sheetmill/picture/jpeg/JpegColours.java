package io.sheetmill.picture.jpeg;

import java.util.Arrays;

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
    /** For red, green and blue: 1.402, 0.344, 0.714 and 1.772, from the JFIF standard. */
    private static final Factors[] YCBCR_FACTORS = {new Factors(0, 1436), new Factors(-352, -731), new Factors(1815, 0)
    };

    /** Packs the samples of each channel. The {@code sums} are room to work in. */
    void pack(int[][] samples, int[] sums, int[] pixels) {
        int[] first = samples[0];
        Arrays.fill(pixels, -1);
        for (int channel = 0; channel < YCBCR_FACTORS.length; channel++) {
            if (this == YCBCR || this == YCCK) {
                mix(first, samples[1], samples[2], YCBCR_FACTORS[channel], sums);
                append(sums, FACTOR_BITS, pixels);
            } else {
                append(this == GREY ? first : samples[channel], 0, pixels);
            }
        }
        if (this == CMYK || this == YCCK) {
            append(samples[3], 0, pixels);
            invert(this == CMYK ? -1 : 0xff, pixels);
        }
    }

    /** This and {@link #append} are apart because only a short loop gets vector instructions. */
    private static void mix(int[] luma, int[] blue, int[] red, Factors factors, int[] sums) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] = (luma[i] << FACTOR_BITS) + factors.blue * blue[i] + factors.red * red[i];
        }
    }

    /** Shifts a channel into the low byte of each pixel. Its samples have {@code extraBits} more after the point than usual. */
    private static void append(int[] samples, int extraBits, int[] pixels) {
        int shift = BlockSums.FRACTION_BITS + extraBits;
        // Samples are centred on zero. This moves them back, and rounds.
        int middle = (128 << shift) + (1 << (shift - 1));
        for (int i = 0; i < pixels.length; i++) {
            int level = (samples[i] + middle) >> shift;
            pixels[i] = pixels[i] << Byte.SIZE | (((level & ~(level >> 31)) | (0xff - level) >> 31) & 0xff);
        }
    }

    private static void invert(int bits, int[] pixels) {
        for (int i = 0; i < pixels.length; i++) {
            pixels[i] ^= bits;
        }
    }

    private record Factors(int blue, int red) {}
}
