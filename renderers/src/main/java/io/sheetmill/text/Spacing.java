package io.sheetmill.text;

/** What is added after each letter and each space, and which of a font's refinements apply. */
public record Spacing(double letter, double word, boolean kerning, boolean ligatures) {
    public static final Spacing NORMAL = new Spacing(0, 0, true, true);
}
