package io.sheetmill.format.binding;

/** Matches names against patterns with {@code *}, {@code ?}, {@code [a-z]} and {@code [!a-z]}, as a shell does. */
final class Glob {
    private static final int MISMATCH = -1;

    private Glob() {}

    static boolean isPattern(String text) {
        return text.indexOf('*') >= 0 || text.indexOf('?') >= 0 || text.indexOf('[') >= 0;
    }

    /** Only the last star is ever retried, so no pattern takes more than quadratic time. */
    static boolean matches(String pattern, String name) {
        int inPattern = 0;
        int inName = 0;
        int afterStar = MISMATCH;
        int starEnd = 0;
        while (inName < name.length()) {
            if (inPattern < pattern.length() && pattern.charAt(inPattern) == '*') {
                afterStar = ++inPattern;
                starEnd = inName;
                continue;
            }
            inPattern = step(pattern, inPattern, name.charAt(inName++));
            if (inPattern == MISMATCH) {
                if (afterStar == MISMATCH) {
                    return false;
                }
                inPattern = afterStar;
                inName = ++starEnd;
            }
        }
        while (inPattern < pattern.length() && pattern.charAt(inPattern) == '*') {
            inPattern++;
        }
        return inPattern == pattern.length();
    }

    /** Returns where the pattern goes on after it has matched {@code c} at {@code at}. */
    private static int step(String pattern, int at, char c) {
        if (at == pattern.length()) {
            return MISMATCH;
        }
        char wanted = pattern.charAt(at);
        if (wanted == '[') {
            boolean negated = pattern.startsWith("!", at + 1);
            int first = at + (negated ? 2 : 1);
            int close = pattern.indexOf(']', first + 1);
            if (close > 0) {
                return holds(pattern.substring(first, close), c) != negated ? close + 1 : MISMATCH;
            }
        }
        return wanted == '?' || wanted == c ? at + 1 : MISMATCH;
    }

    private static boolean holds(String set, char c) {
        int at = 0;
        while (at < set.length()) {
            int last = at + 2 < set.length() && set.charAt(at + 1) == '-' ? at + 2 : at;
            if (set.charAt(at) <= c && c <= set.charAt(last)) {
                return true;
            }
            at = last + 1;
        }
        return false;
    }
}
