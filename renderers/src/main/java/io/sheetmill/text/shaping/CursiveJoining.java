package io.sheetmill.text.shaping;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UCharacter.JoiningType;
import com.ibm.icu.lang.UProperty;

/** Keeps cursive scripts joined where a change of style parts a word. */
public final class CursiveJoining {
    private CursiveJoining() {}

    /** Returns the features of a {@link ShapedWord} that say which neighbours of a range reach out to it. */
    public static int around(char[] text, int from, int to) {
        int before = typeFrom(text, from - 1, -1);
        int after = typeFrom(text, to, 1);
        return (joinsBothWays(before) ? ShapedWord.JOINS_BEFORE : 0)
                | (joinsBothWays(after) || after == JoiningType.RIGHT_JOINING ? ShapedWord.JOINS_AFTER : 0);
    }

    private static boolean joinsBothWays(int type) {
        return type == JoiningType.DUAL_JOINING || type == JoiningType.JOIN_CAUSING;
    }

    private static int typeFrom(char[] text, int start, int step) {
        for (int i = start; i >= 0 && i < text.length && text[i] >= CharacterClasses.END_OF_LATIN; i += step) {
            int type = UCharacter.getIntPropertyValue(text[i], UProperty.JOINING_TYPE);
            if (type != JoiningType.TRANSPARENT) {
                return type;
            }
        }
        return JoiningType.NON_JOINING;
    }
}
