package io.sheetmill.format.binding;

/** Tells where a {@code /} or a {@code *} belongs to a word, a number or a URL, and so marks no italics or bold. */
final class LiteralSigns {
    private LiteralSigns() {}

    /** Holds for the sign in {@code and/or}, {@code 1/2}, {@code 5%/day} and {@code +1/+1}. */
    static boolean isInWord(String text, int at) {
        if (at == 0 || at + 1 == text.length()) {
            return false;
        }
        int before = text.codePointBefore(at);
        int after = text.codePointAt(at + 1);
        boolean numberFollows =
                "+-−$€£".indexOf(after) >= 0 && at + 2 < text.length() && Character.isDigit(text.charAt(at + 2));
        return (isLetter(before) || "%$€£".indexOf(before) >= 0) && (isLetter(after) || numberFollows);
    }

    /** Holds for the first slash in {@code https://example.org/} and {@code www.example.org/}. */
    static boolean startsUrl(String text, int slash) {
        if (slash > 1 && text.startsWith("://", slash - 1) && Character.isLetter(text.charAt(slash - 2))) {
            return true;
        }
        int host = slash;
        while (host > 0 && (isLetter(text.charAt(host - 1)) || ".-".indexOf(text.charAt(host - 1)) >= 0)) {
            host--;
        }
        return text.startsWith("www.", host);
    }

    /** Returns the end of the URL around {@code at}. A last slash is left over, since it may close italics. */
    static int endOfUrl(String text, int at) {
        int end = at + 1;
        while (end < text.length()
                && !Character.isWhitespace(text.charAt(end))
                && "*<\\".indexOf(text.charAt(end)) < 0) {
            end++;
        }
        int last = end - 1;
        while (last > at && ".,;:!?)".indexOf(text.charAt(last)) >= 0) {
            last--;
        }
        return last > at && text.charAt(last) == '/' ? last : end;
    }

    /** Holds for digits and accents too. */
    static boolean isLetter(int codePoint) {
        int type = Character.getType(codePoint);
        return Character.isLetterOrDigit(codePoint)
                || type == Character.NON_SPACING_MARK
                || type == Character.COMBINING_SPACING_MARK;
    }
}
