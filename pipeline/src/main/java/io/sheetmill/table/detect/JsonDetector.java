package io.sheetmill.table.detect;

import java.util.List;
import java.util.Locale;

/** Tells JSON from delimited text, without loading a parser. */
final class JsonDetector {
    private static final List<String> ENDINGS = List.of(".json", ".jsonl", ".ndjson");

    private JsonDetector() {}

    static boolean isInName(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        return ENDINGS.stream().anyMatch(lower::endsWith);
    }

    /** A header may well start with a bracket or a brace, but not with a brace and then a quote. */
    static boolean isInText(String start) {
        StringBuilder signs = new StringBuilder();
        for (int i = 0; i < start.length() && signs.length() < 3; i++) {
            if (!Character.isWhitespace(start.charAt(i))) {
                signs.append(start.charAt(i));
            }
        }
        String opening = signs.toString();
        return opening.startsWith("{\"") || List.of("[{\"", "[{}", "{}{", "[]").contains(opening);
    }
}
