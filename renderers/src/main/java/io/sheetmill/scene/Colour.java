package io.sheetmill.scene;

import org.jspecify.annotations.Nullable;

/**
 * A plain colour.
 *
 * @param argb sRGB, not premultiplied
 * @param inks the designer's own CMYK numbers, which a CMYK output keeps; {@code argb} is then their look on a screen
 */
public record Colour(int argb, @Nullable Inks inks) implements Paint {
    public static final Colour BLACK = rgb(0);
    /** Black that prints on every plate, for marks. */
    public static final Colour REGISTRATION = new Colour(0xff000000, new Inks(1, 1, 1, 1, true));

    public static final Colour WHITE = rgb(0xffffff);
    public static final Colour TRANSPARENT = new Colour(0, null);

    /**
     * Amounts of process ink, each from 0 to 1.
     *
     * @param registration whether this marks every plate, spot colours too, whatever the ink limit
     */
    public record Inks(double cyan, double magenta, double yellow, double black, boolean registration) {
        public Inks(double cyan, double magenta, double yellow, double black) {
            this(cyan, magenta, yellow, black, false);
        }
    }

    public static Colour rgb(int rgb) {
        return new Colour(0xff000000 | rgb, null);
    }

    /** Returns the share of full light that an sRGB level gives. Both are from 0 to 1. */
    public static double linear(double level) {
        return level <= 0.04045 ? level / 12.92 : StrictMath.pow((level + 0.055) / 1.055, 2.4);
    }

    public int alpha() {
        return argb >>> 24;
    }

    public int red() {
        return (argb >> 16) & 0xff;
    }

    public int green() {
        return (argb >> 8) & 0xff;
    }

    public int blue() {
        return argb & 0xff;
    }

    @Override
    public Colour faded(double opacity) {
        return opacity >= 1 ? this : new Colour((int) Math.round(alpha() * opacity) << 24 | (argb & 0xffffff), inks);
    }

    @Override
    public boolean isOpaque() {
        return alpha() == 0xff;
    }

    @Override
    public long fingerprint() {
        Fingerprint print = new Fingerprint("colour").add(argb);
        if (inks != null) {
            print.add(inks.cyan)
                    .add(inks.magenta)
                    .add(inks.yellow)
                    .add(inks.black)
                    .add(inks.registration);
        }
        return print.value();
    }
}
