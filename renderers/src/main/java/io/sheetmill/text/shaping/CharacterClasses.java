package io.sheetmill.text.shaping;

/** Tells the characters that shaping and line breaking treat specially, such as spaces, controls and accents. */
public final class CharacterClasses {
    /** What stands for an icon in a paragraph's text. */
    public static final char ICON = 0xfffc;

    /** The first accent. Everything below it stands alone and runs left to right. */
    public static final char END_OF_LATIN = 0x300;

    public static final int SOFT_HYPHEN = 0xad;
    private static final int NO_BREAK_SPACE = 0xa0;

    private CharacterClasses() {}

    public static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }

    /** Tells whether word spacing and justification widen a character. */
    public static boolean isSpace(int c) {
        return c == ' ' || c == NO_BREAK_SPACE;
    }

    /** Tells whether a character is never drawn, though it may steer direction or line breaks. */
    public static boolean isControl(int c) {
        if (c < END_OF_LATIN) {
            return c < ' ' || (c >= 0x7f && c < NO_BREAK_SPACE) || c == SOFT_HYPHEN;
        }
        return c == 0x61c
                || c == 0x200b
                || c == 0x200e
                || c == 0x200f
                || (c >= 0x2028 && c <= 0x202e)
                || (c >= 0x2060 && c <= 0x206f)
                || c == 0xfeff;
    }

    /** Tells whether a character only changes how its neighbours look, and needs no glyph. */
    public static boolean isModifier(int c) {
        return c == 0x200c || c == 0x200d || (c >= 0xfe00 && c <= 0xfe0f) || (c >= 0xe0000 && c <= 0xe01ef);
    }

    /** Tells whether a character belongs to the letter before it. */
    public static boolean clings(int c) {
        if (c < END_OF_LATIN) {
            return false;
        }
        int type = Character.getType(c);
        return type == Character.NON_SPACING_MARK
                || type == Character.COMBINING_SPACING_MARK
                || type == Character.ENCLOSING_MARK
                || isModifier(c);
    }
}
