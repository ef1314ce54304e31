package io.sheetmill.table;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;

/**
 * What speaks for and against UTF-8 in text that is not wholly valid as such.
 *
 * @param characters how many sequences of UTF-8 it has that would be nonsense in Windows-1252
 * @param strayBytes how many bytes beyond ASCII belong to no sequence
 */
record Utf8Evidence(long characters, long strayBytes) {
    private static final Charset WESTERN = Charset.forName("windows-1252");

    /** What may follow the last letter of a Western word. After an accented one, it makes UTF-8 by chance. */
    private static final String AFTER_WORDS = "\u00A0«»‹›“”‘’–—…•·†®™°²³¼½¾";

    static Utf8Evidence in(TableBytes source) throws IOException {
        InputStream in = new BufferedInputStream(source.open());
        long characters = 0;
        long strayBytes = 0;
        int before = ' ';
        for (int first = in.read(); first >= 0; first = in.read()) {
            if (first >= 0x80) {
                byte[] rest = restOfSequence(first, in);
                if (rest.length == 0) {
                    strayBytes++;
                } else if (!mayBeWestern((char) before, (char) first, new String(rest, WESTERN))) {
                    characters++;
                }
            }
            before = first;
        }
        return new Utf8Evidence(characters, strayBytes);
    }

    /** Takes the bytes that complete a sequence, or none if {@code first} starts none. */
    private static byte[] restOfSequence(int first, InputStream in) throws IOException {
        int length = first < 0xC2 || first > 0xF4 ? 0 : first < 0xE0 ? 1 : first < 0xF0 ? 2 : 3;
        in.mark(length);
        byte[] rest = in.readNBytes(length);
        boolean isWhole = rest.length == length;
        for (byte next : rest) {
            isWhole &= (next & 0xC0) == 0x80;
        }
        if (isWhole) {
            return rest;
        }
        in.reset();
        return new byte[0];
    }

    /** Tells a word's end such as {@code Fuß“} or {@code CAFÉ»} from a letter of UTF-8, which mostly starts with Â or Ã. */
    private static boolean mayBeWestern(char before, char first, String rest) {
        boolean standsAlone = first == 'à' || first == '×';
        boolean endsWord = Character.isLowerCase(first) ? Character.isLetter(before) : Character.isUpperCase(before);
        return first > 'Ã' && (standsAlone || endsWord) && rest.chars().allMatch(c -> AFTER_WORDS.indexOf(c) >= 0);
    }
}
