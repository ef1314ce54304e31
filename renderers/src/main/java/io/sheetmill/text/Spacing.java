package io.sheetmill.text;

/** The extra room after each letter and each space of a text, and whether kerning and ligatures apply. */
public record Spacing(double letter, double word, boolean kerning, boolean ligatures) {
    public static final Spacing NORMAL = new Spacing(0, 0, true, true);
}
