package io.sheetmill.scene;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.awt.image.DirectColorModel;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;

/** A grid of sRGB pixels as premultiplied ARGB, row after row. Whoever made it may still be filling it. */
public final class Pixels {
    private static final DirectColorModel PREMULTIPLIED =
            (DirectColorModel) new BufferedImage(1, 1, BufferedImage.TYPE_INT_ARGB_PRE).getColorModel();

    private final int width;
    private final int height;
    private final int[] argb;

    /** Makes transparent pixels. */
    public Pixels(int width, int height) {
        this(width, height, new int[Math.multiplyExact(width, height)]);
    }

    /** Wraps {@code argb}, which may be longer than needed. */
    public Pixels(int width, int height, int[] argb) {
        this.width = width;
        this.height = height;
        this.argb = argb;
    }

    /** Undoes the premultiplication of one pixel. */
    public static int straight(int pixel) {
        int alpha = pixel >>> 24;
        if (alpha == 0xff || alpha == 0) {
            return alpha == 0 ? 0 : pixel;
        }
        int red = Math.min(0xff, (((pixel >> 16) & 0xff) * 0xff + alpha / 2) / alpha);
        int green = Math.min(0xff, (((pixel >> 8) & 0xff) * 0xff + alpha / 2) / alpha);
        int blue = Math.min(0xff, ((pixel & 0xff) * 0xff + alpha / 2) / alpha);
        return alpha << 24 | red << 16 | green << 8 | blue;
    }

    /** Premultiplies one pixel. */
    public static int premultiplied(int argb) {
        return faded(argb | 0xff000000, argb >>> 24);
    }

    /** Multiplies all four channels by {@code share / 255}, rounding to the nearest. */
    public static int faded(int pixel, int share) {
        int redBlue = (pixel & 0xff00ff) * share + 0x800080;
        int alphaGreen = ((pixel >>> 8) & 0xff00ff) * share + 0x800080;
        return (((redBlue + ((redBlue >>> 8) & 0xff00ff)) >>> 8) & 0xff00ff)
                | ((alphaGreen + ((alphaGreen >>> 8) & 0xff00ff)) & 0xff00ff00);
    }

    /** Lays one premultiplied pixel over another. */
    public static int over(int top, int bottom) {
        return top + faded(bottom, 0xff - (top >>> 24));
    }

    /** Returns the brightness of a pixel, from 0 to 255, as a mask reckons it. */
    public static int luminance(int pixel) {
        return (54 * ((pixel >> 16) & 0xff) + 183 * ((pixel >> 8) & 0xff) + 19 * (pixel & 0xff) + 128) >> 8;
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    /** Returns the array itself. */
    public int[] argb() {
        return argb;
    }

    public boolean isOpaque() {
        int all = -1;
        for (int i = 0, end = width * height; i < end; i++) {
            all &= argb[i];
        }
        return all >>> 24 == 0xff;
    }

    /** Returns a view of the same array, for Java 2D. */
    public BufferedImage asImage() {
        DataBufferInt buffer = new DataBufferInt(argb, width * height);
        WritableRaster raster = Raster.createPackedRaster(buffer, width, height, width, PREMULTIPLIED.getMasks(), null);
        return new BufferedImage(PREMULTIPLIED, raster, true, null);
    }
}
