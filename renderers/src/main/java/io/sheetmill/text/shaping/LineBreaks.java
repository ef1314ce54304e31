package io.sheetmill.text.shaping;

import com.ibm.icu.text.BreakIterator;
import com.ibm.icu.util.ULocale;

/** Finds where Unicode's line breaking algorithm lets a line start. An icon counts as a letter. */
public final class LineBreaks {
    private LineBreaks() {}

    /** Tells, for each character, whether a line may break before it. */
    public static boolean[] find(char[] text) {
        boolean[] breaks = LatinLineBreaks.find(text);
        return breaks != null ? breaks : Icu.find(text);
    }

    /** A class of its own, so that Latin text never waits for ICU to load. */
    static final class Icu {
        private Icu() {}

        static boolean[] find(char[] text) {
            BreakIterator iterator = BreakIterator.getLineInstance(ULocale.ROOT);
            iterator.setText(String.valueOf(text).replace(CharacterClasses.ICON, 'x'));
            boolean[] breaks = new boolean[text.length];
            for (int at = iterator.next(); at != BreakIterator.DONE && at < text.length; at = iterator.next()) {
                breaks[at] = true;
            }
            return breaks;
        }
    }
}
