package io.sheetmill.text.shaping;

import org.jspecify.annotations.Nullable;

/** The part of Unicode's line breaking algorithm (UAX #14) that everyday Latin text needs. It declines all else. */
final class LatinLineBreaks {
    private enum Kind {
        LETTER,
        DIGIT,
        SPACE,
        /** A full stop, comma, colon or semicolon. */
        STOP,
        EXCLAMATION,
        QUOTE,
        OPENING_QUOTE,
        CLOSING_QUOTE,
        OPENING,
        CLOSING,
        HYPHEN,
        EN_DASH,
        EM_DASH,
        SLASH,
        /** A sign that goes with a number, such as a currency or per cent. */
        SIGN,
        UNKNOWN
    }

    private enum Verdict {
        BREAK,
        KEEP,
        UNSURE;

        static Verdict keepIf(boolean keep) {
            return keep ? KEEP : BREAK;
        }
    }

    private static final int END_OF_LETTERS = 0x250;
    private static final Kind[] KINDS = new Kind[END_OF_LETTERS];

    static {
        for (char c = 0; c < END_OF_LETTERS; c++) {
            KINDS[c] = Character.isLetter(c) ? Kind.LETTER : Kind.UNKNOWN;
        }
        define("#&*<=>@^_`~§©®·×÷", Kind.LETTER);
        define("0123456789", Kind.DIGIT);
        define(" ", Kind.SPACE);
        define(".,:;", Kind.STOP);
        define("!?", Kind.EXCLAMATION);
        define("\"'", Kind.QUOTE);
        define("([¡¿", Kind.OPENING);
        define(")]", Kind.CLOSING);
        define("-", Kind.HYPHEN);
        define("/", Kind.SLASH);
        define("+$%£°±", Kind.SIGN);
    }

    private LatinLineBreaks() {}

    /** Tells, for each character, whether a line may break before it; or returns null if that takes the full rules. */
    static boolean @Nullable [] find(char[] text) {
        boolean[] breaks = new boolean[text.length];
        Kind last = Kind.SPACE;
        Kind beforeSpaces = Kind.SPACE;
        for (int i = 0; i < text.length; i++) {
            Kind kind = kindOf(text[i]);
            if (kind == Kind.UNKNOWN) {
                return null;
            }
            if (kind != Kind.SPACE) {
                if (i > 0 && (kind != Kind.LETTER || last != Kind.LETTER)) {
                    Verdict verdict =
                            last == Kind.SPACE ? afterSpace(beforeSpaces, kind, text, i) : between(last, kind, text, i);
                    if (verdict == Verdict.UNSURE) {
                        return null;
                    }
                    breaks[i] = verdict == Verdict.BREAK;
                }
                beforeSpaces = kind;
            }
            last = kind;
        }
        return breaks;
    }

    private static Verdict afterSpace(Kind before, Kind next, char[] text, int at) {
        if (before == Kind.OPENING_QUOTE || next == Kind.CLOSING_QUOTE) {
            return Verdict.UNSURE;
        }
        if (next == Kind.STOP && at + 1 < text.length && CharacterClasses.isDigit(text[at + 1])) {
            return Verdict.UNSURE;
        }
        return Verdict.keepIf(before == Kind.OPENING || closes(next) || (before == Kind.EM_DASH && next == before));
    }

    private static Verdict between(Kind last, Kind next, char[] text, int at) {
        if (closes(next) || isQuote(next) || next == Kind.HYPHEN || next == Kind.EN_DASH) {
            return Verdict.KEEP;
        }
        if (last == Kind.OPENING || isQuote(last)) {
            return Verdict.KEEP;
        }
        if (last == Kind.EM_DASH || next == Kind.EM_DASH) {
            return Verdict.keepIf(last == next);
        }
        if (last == Kind.LETTER || last == Kind.DIGIT) {
            return Verdict.KEEP;
        }
        boolean word = next == Kind.LETTER || next == Kind.DIGIT;
        if (last == Kind.HYPHEN || last == Kind.EN_DASH) {
            boolean startsWord = at == 1 || text[at - 2] == ' ';
            return Verdict.keepIf(next == Kind.LETTER ? startsWord : next == Kind.DIGIT && last == Kind.HYPHEN);
        }
        if (last == Kind.SLASH) {
            return Verdict.keepIf((next == Kind.DIGIT || next == Kind.SIGN) && endsNumber(text, at));
        }
        if (last == Kind.EXCLAMATION) {
            return Verdict.BREAK;
        }
        return word ? Verdict.KEEP : Verdict.UNSURE;
    }

    private static boolean endsNumber(char[] text, int end) {
        int at = end - 1;
        while (at >= 0 && (text[at] == '/' || kindOf(text[at]) == Kind.STOP)) {
            at--;
        }
        return at >= 0 && CharacterClasses.isDigit(text[at]);
    }

    private static boolean closes(Kind kind) {
        return kind == Kind.STOP || kind == Kind.EXCLAMATION || kind == Kind.CLOSING || kind == Kind.SLASH;
    }

    private static boolean isQuote(Kind kind) {
        return kind == Kind.QUOTE || kind == Kind.OPENING_QUOTE || kind == Kind.CLOSING_QUOTE;
    }

    private static Kind kindOf(char c) {
        if (c < END_OF_LETTERS) {
            return KINDS[c];
        }
        return switch (c) {
            case CharacterClasses.ICON, '•' -> Kind.LETTER;
            case '‘', '“' -> Kind.OPENING_QUOTE;
            case '’', '”' -> Kind.CLOSING_QUOTE;
            case '–' -> Kind.EN_DASH;
            case '—' -> Kind.EM_DASH;
            case '€', '−' -> Kind.SIGN;
            default -> Kind.UNKNOWN;
        };
    }

    private static void define(String characters, Kind kind) {
        for (int i = 0; i < characters.length(); i++) {
            KINDS[characters.charAt(i)] = kind;
        }
    }
}
