package io.sheetmill.render.pdf.colour;

import io.sheetmill.scene.Bitmap;
import io.sheetmill.scene.Colour;
import io.sheetmill.scene.Fingerprint;
import java.util.ArrayList;
import java.util.List;

/** The CMYK colour model, which converts colours by the profile of a press and keeps them within its ink limit. */
public final class ProcessColours implements ColourModel {
    /** A content stream has three decimals for a colour, and must not round it up past the limit. */
    private static final int STEPS = 1000;

    /** A straight line in sRGB is a curve in inks. It is followed in pieces of about this many levels of a channel. */
    private static final int LEVELS_PER_PIECE = 16;

    private static final Space CMYK = new Space("DeviceCMYK", CmykLookupTable.INKS, "k", "K");

    private final InkLimit limit;
    private final CmykLookupTable table;
    private final long fingerprint;

    /** Takes the most that the four inks may add up to, in per cent. */
    public ProcessColours(PressProfile profile, double inkLimit) {
        this.limit = new InkLimit(inkLimit / 100);
        this.table = profile.table(limit);
        this.fingerprint =
                new Fingerprint("inks").add(profile).add(limit.total()).value();
    }

    @Override
    public Space space() {
        return CMYK;
    }

    /** Prints black with black ink alone: in four inks, text and lines blur as soon as the plates shift. */
    @Override
    public double[] components(Colour colour) {
        boolean black = colour.inks() == null && (colour.argb() & 0xffffff) == 0;
        return black ? new double[] {0, 0, 0, 1} : inksOf(colour);
    }

    @Override
    public boolean marksEveryPlate(Colour colour) {
        Colour.Inks inks = colour.inks();
        return inks != null && inks.registration();
    }

    /** Takes black through the profile, as in a picture, so that the ramp has no step. */
    @Override
    public List<double[]> ramp(Colour from, Colour to) {
        int red = to.red() - from.red();
        int green = to.green() - from.green();
        int blue = to.blue() - from.blue();
        int levels = Math.max(Math.abs(red), Math.max(Math.abs(green), Math.abs(blue)));
        int pieces = from.inks() != null || to.inks() != null ? 1 : 1 + levels / LEVELS_PER_PIECE;
        List<double[]> ramp = new ArrayList<>();
        ramp.add(inksOf(from));
        for (int i = 1; i < pieces; i++) {
            ramp.add(inksOf(Colour.rgb((from.red() + red * i / pieces) << 16
                    | (from.green() + green * i / pieces) << 8
                    | (from.blue() + blue * i / pieces))));
        }
        ramp.add(inksOf(to));
        return ramp;
    }

    @Override
    public void convert(int[] argb, byte[] samples) {
        table.convert(argb, samples);
    }

    public InkLimit limit() {
        return limit;
    }

    @Override
    public boolean passesThrough(Bitmap.Encoding encoding) {
        return false;
    }

    @Override
    public long fingerprint() {
        return fingerprint;
    }

    private double[] inksOf(Colour colour) {
        Colour.Inks inks = colour.inks() != null ? colour.inks() : lookUp(colour.argb());
        int[] steps = limit.apply(inks.cyan(), inks.magenta(), inks.yellow(), inks.black(), STEPS);
        double[] components = new double[steps.length];
        for (int i = 0; i < steps.length; i++) {
            components[i] = steps[i] / (double) STEPS;
        }
        return components;
    }

    private Colour.Inks lookUp(int argb) {
        byte[] inks = new byte[CmykLookupTable.INKS];
        table.convert(new int[] {argb}, inks);
        return new Colour.Inks(share(inks[0]), share(inks[1]), share(inks[2]), share(inks[3]));
    }

    private static double share(byte ink) {
        return Byte.toUnsignedInt(ink) / 255.0;
    }
}
