package io.sheetmill.text.shaping;

import io.sheetmill.cache.HeapShare;
import io.sheetmill.text.font.FontFace;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Caches shaped words in a table of fixed size, where a new word displaces an older one. A look-up allocates nothing
 * and takes no lock, which matters at several for each label. Threads may race for a slot, as words are immutable.
 */
public final class ShapedWordCache {
    private static final int BYTES_PER_WORD = 512;
    private static final int LONGEST_WORD = 64;

    private final @Nullable ShapedWord[] slots =
            new ShapedWord[Integer.highestOneBit((int) (HeapShare.WORDS.bytes() / BYTES_PER_WORD) & ~1)];

    public ShapedWord shape(FontFace face, int features, char lead, char[] text, int from, int to) {
        if (slots.length == 0 || to - from > LONGEST_WORD) {
            return new ShapedWord(face, features, lead, Arrays.copyOfRange(text, from, to));
        }
        int hash = ((int) face.fingerprint() + features) * 8191 + lead;
        for (int i = from; i < to; i++) {
            hash = hash * 8191 + text[i];
        }
        int slot = ((hash * 0x9e3779b9) >>> 12) & (slots.length - 2);
        ShapedWord newer = slots[slot];
        if (newer != null && matches(newer, face, features, lead, text, from, to)) {
            return newer;
        }
        ShapedWord older = slots[slot + 1];
        if (older != null && matches(older, face, features, lead, text, from, to)) {
            return older;
        }
        ShapedWord word = new ShapedWord(face, features, lead, Arrays.copyOfRange(text, from, to));
        slots[slot + 1] = newer;
        slots[slot] = word;
        return word;
    }

    private static boolean matches(
            ShapedWord word, FontFace face, int features, char lead, char[] text, int from, int to) {
        char[] known = word.text;
        if (word.face != face || word.features != features || word.lead != lead || known.length != to - from) {
            return false;
        }
        for (int i = 0; i < known.length; i++) {
            if (known[i] != text[from + i]) {
                return false;
            }
        }
        return true;
    }
}
