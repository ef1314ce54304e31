package io.sheetmill.format.binding;

import java.util.Map;
import java.util.TreeMap;

/** What a pair of marks in a cell does to the text between them, as in {@code *bold*} and {@code /italic/}. */
enum EmphasisMark {
    BOLD('b', "font-weight", "bold"),
    ITALIC('i', "font-style", "italic");

    private final char letter;
    private final String property;
    private final String value;

    EmphasisMark(char letter, String property, String value) {
        this.letter = letter;
        this.property = property;
        this.value = value;
    }

    /** Returns what stands for it in the ids of spans. */
    char letter() {
        return letter;
    }

    /** Returns the style of a span inside text in the style {@code outer}, with {@code extra} on top. */
    Map<String, String> styleIn(Map<String, String> outer, Map<String, String> extra) {
        if (outer.isEmpty() && extra.isEmpty()) {
            return Map.of(property, value);
        }
        Map<String, String> style = new TreeMap<>(outer);
        style.put(property, value);
        style.putAll(extra);
        return style;
    }
}
