package io.sheetmill.render.pdf.colour;

import io.sheetmill.scene.Bitmap;
import io.sheetmill.scene.Colour;
import io.sheetmill.scene.Fingerprint;
import io.sheetmill.scene.Fingerprinted;
import java.util.List;

/** The colour space of an output. Every colour, gradient stop and pixel is written through one. Safe for many threads. */
public interface ColourModel extends Fingerprinted {
    /** One of PDF's device colour spaces, with the operators that set a fill's and a stroke's colour in it. */
    record Space(String name, int channels, String fillOperator, String strokeOperator) {}

    Space space();

    /** Returns the components of {@code colour}, each from 0 to 1. */
    double[] components(Colour colour);

    /** Tells whether {@code colour} is printed on every plate, in place of its components. */
    default boolean marksEveryPlate(Colour colour) {
        return false;
    }

    /** Returns components at even steps along a gradient, close enough together to be joined by straight lines. */
    default List<double[]> ramp(Colour from, Colour to) {
        return List.of(components(from), components(to));
    }

    /** Converts a row of pixels, not premultiplied, to a byte for each channel. */
    void convert(int[] argb, byte[] samples);

    /** Tells whether a file of this kind can be embedded as it is. */
    boolean passesThrough(Bitmap.Encoding encoding);

    @Override
    default long fingerprint() {
        return new Fingerprint(space().name()).value();
    }
}
