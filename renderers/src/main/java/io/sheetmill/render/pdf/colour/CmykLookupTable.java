package io.sheetmill.render.pdf.colour;

import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.image.ColorConvertOp;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferUShort;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;

/**
 * Converts sRGB to CMYK by interpolating in a grid of samples. A mean of inks that keep the limit keeps it too, so the
 * limit costs a pixel nothing. Immutable.
 */
public final class CmykLookupTable {
    public static final int INKS = 4;

    private static final int CELLS = 32;
    private static final int SIDE = CELLS + 1;
    private static final int NODES = SIDE * SIDE * SIDE;
    private static final int RED_STEP = SIDE * SIDE;
    private static final int GREEN_STEP = SIDE;
    private static final int BLUE_STEP = 1;
    private static final int WHOLE = 256;
    private static final double FULL_SAMPLE = 0xffff;

    /** For each value of a channel, its cell in the upper half and its way across that cell in the lower. */
    private static final int[] PLACES = places();

    /** The inks of each node, a byte in every 16 bits, so that one multiplication weighs all four. */
    private final long[] nodes = new long[NODES];

    /** Makes a table of what {@link #sample} returned. */
    CmykLookupTable(short[] samples, InkLimit limit) {
        // The last node is white, and stays bare paper even if the profile would tint it.
        for (int node = 0; node < NODES - 1; node++) {
            int at = node * INKS;
            int[] inks = limit.apply(
                    share(samples[at]), share(samples[at + 1]), share(samples[at + 2]), share(samples[at + 3]), 0xff);
            for (int ink : inks) {
                nodes[node] = nodes[node] << Short.SIZE | ink;
            }
        }
    }

    /** Returns the inks of every node, by the profile's perceptual rendering. */
    static short[] sample(ICC_Profile press) {
        WritableRaster colours = Raster.createInterleavedRaster(DataBuffer.TYPE_USHORT, NODES, 1, 3, null);
        short[] rgb = ((DataBufferUShort) colours.getDataBuffer()).getData();
        for (int node = 0; node < NODES; node++) {
            rgb[3 * node] = level(node / RED_STEP);
            rgb[3 * node + 1] = level(node / GREEN_STEP % SIDE);
            rgb[3 * node + 2] = level(node % SIDE);
        }
        WritableRaster inks = Raster.createInterleavedRaster(DataBuffer.TYPE_USHORT, NODES, 1, INKS, null);
        ICC_Profile[] chain = {ICC_Profile.getInstance(ColorSpace.CS_sRGB), press};
        new ColorConvertOp(chain, null).filter(colours, inks);
        return ((DataBufferUShort) inks.getDataBuffer()).getData();
    }

    /** Converts pixels to four bytes each, from the corners of the tetrahedron that holds the colour. */
    public void convert(int[] argb, byte[] samples) {
        int to = 0;
        for (int pixel : argb) {
            int red = PLACES[pixel >> 16 & 0xff];
            int green = PLACES[pixel >> 8 & 0xff];
            int blue = PLACES[pixel & 0xff];
            int first = (red >> 16) * RED_STEP + (green >> 16) * GREEN_STEP + (blue >> 16);
            int last = first + RED_STEP + GREEN_STEP + BLUE_STEP;
            // Each way carries its axis's step, so ordering the ways needs no branch, which noise would defeat.
            int r = red << 16 | RED_STEP;
            int g = green << 16 | GREEN_STEP;
            int b = blue << 16 | BLUE_STEP;
            int longest = Math.max(r, Math.max(g, b));
            int shortest = Math.min(r, Math.min(g, b));
            int most = longest >> 16;
            int middle = (r + g + b - longest - shortest) >> 16;
            int least = shortest >> 16;
            long inks = nodes[first] * (WHOLE - most)
                    + nodes[first + (longest & 0xffff)] * (most - middle)
                    + nodes[last - (shortest & 0xffff)] * (middle - least)
                    + nodes[last] * least;
            samples[to++] = (byte) (inks >> 56);
            samples[to++] = (byte) (inks >> 40);
            samples[to++] = (byte) (inks >> 24);
            samples[to++] = (byte) (inks >> 8);
        }
    }

    private static int[] places() {
        int[] places = new int[0x100];
        for (int value = 0; value < places.length; value++) {
            int way = (value * CELLS * WHOLE + 0x7f) / 0xff;
            int cell = Math.min(way / WHOLE, CELLS - 1);
            places[value] = cell << 16 | (way - cell * WHOLE);
        }
        return places;
    }

    private static short level(int index) {
        return (short) Math.round(index * FULL_SAMPLE / CELLS);
    }

    /** Rounds to the nearest byte, so that an ink that is all but solid needs no screen. */
    private static double share(short sample) {
        return Math.round(Short.toUnsignedInt(sample) / FULL_SAMPLE * 0xff) / (double) 0xff;
    }
}
