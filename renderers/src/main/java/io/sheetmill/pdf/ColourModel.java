package io.sheetmill.pdf;

import io.sheetmill.scene.Bitmap;
import io.sheetmill.scene.Colour;
import io.sheetmill.scene.Fingerprint;
import io.sheetmill.scene.Fingerprinted;

/** The colour space of an output. Every colour, gradient stop and pixel is written through one. Safe for many threads. */
interface ColourModel extends Fingerprinted {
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
}
