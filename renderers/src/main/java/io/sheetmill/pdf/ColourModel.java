package io.sheetmill.pdf;

import io.sheetmill.scene.Bitmap;
import io.sheetmill.scene.Colour;
import io.sheetmill.scene.Fingerprint;
import io.sheetmill.scene.Fingerprinted;
import io.sheetmill.scene.Pixels;

/** The colour space of an output. Every colour, gradient stop and pixel is written through one. Safe for many threads. */
interface ColourModel extends Fingerprinted {
    /** The scene's own colours. */
    ColourModel RGB = new Rgb();

    /** Brightness as SVG reckons it, for masks: left to itself, a reader would weigh the channels otherwise. */
    ColourModel GREY = new Grey();

    /** Returns the name of the colour space. */
    String space();

    int channels();

    /** Returns the operator that sets a colour from its components. */
    String operator(boolean stroking);

    /** Returns the components of {@code colour}, each from 0 to 1. */
    double[] components(Colour colour);

    /** Converts a row of pixels, not premultiplied, to a byte for each channel. */
    void convert(int[] argb, byte[] samples);

    /** Tells whether a file of this kind can be embedded as it is. */
    boolean passesThrough(Bitmap.Encoding encoding);

    @Override
    default long fingerprint() {
        return new Fingerprint(space()).value();
    }

    /** See {@link #RGB}. */
    final class Rgb implements ColourModel {
        @Override
        public String space() {
            return "DeviceRGB";
        }

        @Override
        public int channels() {
            return 3;
        }

        @Override
        public String operator(boolean stroking) {
            return stroking ? "RG" : "rg";
        }

        @Override
        public double[] components(Colour colour) {
            return new double[] {colour.red() / 255.0, colour.green() / 255.0, colour.blue() / 255.0};
        }

        @Override
        public void convert(int[] argb, byte[] samples) {
            int to = 0;
            for (int pixel : argb) {
                samples[to++] = (byte) (pixel >> 16);
                samples[to++] = (byte) (pixel >> 8);
                samples[to++] = (byte) pixel;
            }
        }

        @Override
        public boolean passesThrough(Bitmap.Encoding encoding) {
            return encoding == Bitmap.Encoding.RGB_JPEG || encoding == Bitmap.Encoding.GREY_JPEG;
        }
    }

    /** See {@link #GREY}. */
    final class Grey implements ColourModel {
        @Override
        public String space() {
            return "DeviceGray";
        }

        @Override
        public int channels() {
            return 1;
        }

        @Override
        public String operator(boolean stroking) {
            return stroking ? "G" : "g";
        }

        @Override
        public double[] components(Colour colour) {
            return new double[] {Pixels.luminance(colour.argb()) / 255.0};
        }

        @Override
        public void convert(int[] argb, byte[] samples) {
            for (int i = 0; i < argb.length; i++) {
                samples[i] = (byte) Pixels.luminance(argb[i]);
            }
        }

        @Override
        public boolean passesThrough(Bitmap.Encoding encoding) {
            return encoding == Bitmap.Encoding.GREY_JPEG;
        }
    }
}
