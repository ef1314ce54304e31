package io.sheetmill.format.binding;

import java.util.Set;

/**
 * Characters in a cell that may be markup.
 *
 * @param marks what it would turn on or off
 * @param canOpen whether by Markdown's rule it can start a span
 * @param canClose whether by that rule it can end one
 */
record Sign(Kind kind, int start, int end, Set<EmphasisMark> marks, boolean canOpen, boolean canClose) {
    enum Kind {
        /** One to three stars, or a slash. */
        MARK,
        /** The slash that ends a URL, which may also end italics. */
        END_OF_URL,
        /** Such as {@code <b>}. */
        TAG,
        /** The backslash that makes text of the character after it. */
        ESCAPE,
        LINE_BREAK,
        ICON
    }

    static Sign of(Kind kind, int start, int end) {
        return new Sign(kind, start, end, Set.of(), false, false);
    }

    int length() {
        return end - start;
    }
}
