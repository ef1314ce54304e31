package io.sheetmill.sink.staging;

import io.sheetmill.scene.Fingerprint;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Locale;
import java.util.OptionalLong;

/**
 * A set of names, each with a number, compared as a file system that ignores letter case would. It keeps only their
 * hashes, in an open-addressed table: at most 43 bytes a name, a quarter of what a map of strings takes. For one thread.
 */
public final class NameSet {
    private static final long VACANT = 0;

    private long[] keys = new long[64];
    private long[] values = new long[64];
    private int count;

    /** Adds a name; or if it is there already, changes nothing and returns the value that it has. */
    public OptionalLong add(String name, long value) {
        long key = keyOf(name);
        int slot = slotOf(key);
        if (keys[slot] == key) {
            return OptionalLong.of(values[slot]);
        }
        keys[slot] = key;
        values[slot] = value;
        if (++count > keys.length / 4 * 3) {
            grow();
        }
        return OptionalLong.empty();
    }

    public boolean contains(String name) {
        return keys[slotOf(keyOf(name))] != VACANT;
    }

    private static long keyOf(String name) {
        // macOS also takes a letter with an accent, and the letter followed by that accent, for the same.
        String folded = name.toLowerCase(Locale.ROOT).toUpperCase(Locale.ROOT);
        boolean ascii = folded.getBytes(StandardCharsets.UTF_8).length == folded.length();
        String canonical = ascii ? folded : Normalizer.normalize(folded, Normalizer.Form.NFD);
        return new Fingerprint("file").add(canonical).value() | Long.MIN_VALUE;
    }

    private int slotOf(long key) {
        int mask = keys.length - 1;
        int slot = (int) key & mask;
        while (keys[slot] != VACANT && keys[slot] != key) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    private void grow() {
        long[] oldKeys = keys;
        long[] oldValues = values;
        keys = new long[2 * oldKeys.length];
        values = new long[keys.length];
        for (int i = 0; i < oldKeys.length; i++) {
            if (oldKeys[i] != VACANT) {
                int slot = slotOf(oldKeys[i]);
                keys[slot] = oldKeys[i];
                values[slot] = oldValues[i];
            }
        }
    }
}
