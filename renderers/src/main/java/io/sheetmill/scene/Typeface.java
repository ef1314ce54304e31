package io.sheetmill.scene;

/** One face of a font file. Lengths are in ems, with y pointing down from the baseline. Safe for many threads. */
public interface Typeface extends Fingerprinted {
    String postScriptName();

    /** Returns a glyph's outline, filled by the non-zero rule. */
    Outline outline(int glyph);

    /** Returns how far a glyph moves the cursor before kerning. */
    double advance(int glyph);

    /** Returns how far the font's ascent line lies above the baseline. */
    double ascent();

    /** Returns how far the font's descent line lies below the baseline. */
    double descent();

    /** Reads the whole file that holds this face: TrueType or OpenType, maybe a collection of several faces. */
    byte[] readFile();
}
