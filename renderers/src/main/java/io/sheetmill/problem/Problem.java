package io.sheetmill.problem;

/**
 * An error, a warning or a note about the user's input.
 *
 * @param message the cause, in lower case and without a full stop
 * @param hint the remedy, in the same form; may be empty
 */
public record Problem(Severity severity, Origin origin, String message, String hint) {
    private static final int LONGEST_QUOTE = 80;

    public static Problem error(Origin origin, String message, String hint) {
        return new Problem(Severity.ERROR, origin, message, hint);
    }

    public static Problem warning(Origin origin, String message, String hint) {
        return new Problem(Severity.WARNING, origin, message, hint);
    }

    public static Problem note(Origin origin, String message, String hint) {
        return new Problem(Severity.NOTE, origin, message, hint);
    }

    /** Quotes a user's text for a message, cutting a long one short. */
    public static String quote(Object text) {
        String whole = text.toString();
        if (whole.codePointCount(0, whole.length()) <= LONGEST_QUOTE) {
            return '"' + whole + '"';
        }
        int head = whole.offsetByCodePoints(0, LONGEST_QUOTE / 2);
        int tail = whole.offsetByCodePoints(whole.length(), -LONGEST_QUOTE / 2);
        return '"' + whole.substring(0, head) + "..." + whole.substring(tail) + '"';
    }

    /** Returns this problem at {@code place}, unless it already knows its own. */
    public Problem orAt(Origin place) {
        return origin.isKnown() ? this : new Problem(severity, place, message, hint);
    }

    public Problem as(Severity other) {
        return new Problem(other, origin, message, hint);
    }

    @Override
    public String toString() {
        return (origin.isKnown() ? origin + ": " : "")
                + severity + ": " + message
                + (hint.isEmpty() ? "" : "\n  hint: " + hint);
    }
}
