package io.sheetmill.table;

import java.io.IOException;
import java.io.Reader;
import java.nio.charset.Charset;

/**
 * Tells Windows-1252 from other code pages. Western languages put an accent here and there among ASCII letters, whereas
 * Cyrillic, Greek, Chinese and Japanese make whole words of the bytes above 127, and the code pages of Central Europe,
 * DOS and the old Macintosh have letters where Windows-1252 has signs.
 */
final class Windows1252Detector {
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final char UNASSIGNED = '\uFFFD';
    private static final int LONG_RUN = 4;

    /** What Western text sets beside any word, and repeats for ornament. */
    private static final String PUNCTUATION = "\u00A0«»“”‘’„–—…•·€°×";

    /** What Western text never has in the middle of a word. */
    private static final String NOT_IN_WORDS = "‚ƒ„†‡ˆ‰‹¡¢£¤¥¦§¨©¬¯±³¶¸¹¼¾¿";

    private static final String RARE_CAPITALS = "ŠŒŽŸ";

    private long high;
    private long foreign;
    private long misplaced;
    private int run;
    private boolean runFollowsLetter;
    private char last = ' ';
    private char beforeLast = ' ';

    private Windows1252Detector() {}

    static boolean isLikely(TableBytes source) throws IOException {
        Windows1252Detector tally = new Windows1252Detector();
        char[] buffer = new char[1 << 15];
        try (Reader text = new TextEncoding(WESTERN, 0).open(source)) {
            for (int count = text.read(buffer); count >= 0; count = text.read(buffer)) {
                for (int i = 0; i < count; i++) {
                    if (buffer[i] == UNASSIGNED) {
                        return false;
                    }
                    tally.take(buffer[i]);
                }
            }
        }
        tally.take('\n');
        return tally.foreign * 2 <= tally.high && tally.misplaced * 8 <= tally.high;
    }

    private void take(char c) {
        if (c < 0x80) {
            boolean isWholeWord = run > 1 && !runFollowsLetter && !isAsciiLetter(c);
            foreign += run >= LONG_RUN || isWholeWord ? run : 0;
            run = 0;
        } else {
            high += PUNCTUATION.indexOf(c) < 0 ? 1 : 0;
            if (run == 0) {
                runFollowsLetter = isAsciiLetter(last);
            }
            // Shift JIS may follow the first byte of a kana with an ASCII one, so kana need not come in runs.
            if (c == '‚' || c == 'ƒ') {
                foreign++;
            }
            if (c != last && PUNCTUATION.indexOf(c) < 0) {
                run++;
            }
        }
        if (last >= 0x80 && isMisplaced(beforeLast, last, c)) {
            misplaced++;
        }
        beforeLast = last;
        last = c;
    }

    private static boolean isMisplaced(char before, char c, char after) {
        return RARE_CAPITALS.indexOf(c) >= 0
                ? Character.isLowerCase(before)
                : NOT_IN_WORDS.indexOf(c) >= 0 && Character.isLetter(before) && Character.isLowerCase(after);
    }

    private static boolean isAsciiLetter(char c) {
        return c < 0x80 && Character.isLetter(c);
    }
}
