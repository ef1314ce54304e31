package io.sheetmill.render.pdf.colour;

import io.sheetmill.scene.Bitmap;
import io.sheetmill.scene.Colour;
import io.sheetmill.scene.Pixels;

/** The colour models that need no ICC profile: RGB and grey. */
public enum DeviceColours implements ColourModel {
    /** The scene's own colours. */
    RGB(new Space("DeviceRGB", 3, "rg", "RG")) {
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
    },

    /** Brightness as SVG reckons it, for masks: left to itself, a reader would weigh the channels otherwise. */
    GREY(new Space("DeviceGray", 1, "g", "G")) {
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
    };

    @SuppressWarnings("ImmutableEnumChecker") // a record of strings and a number
    private final Space space;

    DeviceColours(Space space) {
        this.space = space;
    }

    @Override
    public Space space() {
        return space;
    }
}
