package io.sheetmill.format.binding;

import io.sheetmill.artwork.Phrase;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads {@code *bold*}, {@code /italic/}, <code>{icon.png}</code> and {@code \n} in a cell. Safe for many threads. */
final class Markup {
    /** Gives marked spans more style than their mark does. */
    interface Styles {
        Styles NONE = (mark, number) -> Map.of();

        /** Returns the declarations for the span that is the {@code number}th of its kind, from 1. */
        Map<String, String> of(Mark mark, int number);
    }

    private record Open(Mark mark, Map<String, String> style) {}

    private final boolean isOn;
    private final Set<Mark> textInWords;
    private final Phrase.Icon icon;

    /** Takes {@code textInWords} as the marks that are no marks inside a word or a URL. */
    Markup(boolean isOn, Set<Mark> textInWords, Phrase.Icon icon) {
        this.isOn = isOn;
        this.textInWords = textInWords;
        this.icon = icon;
    }

    List<Phrase> parse(String cell, Styles styles) {
        if (!isOn || (cell.indexOf('*') < 0 && cell.indexOf('/') < 0 && cell.indexOf('{') < 0)) {
            return List.of(Phrase.of(withLineBreaks(cell)));
        }
        List<Phrase> pieces = splitAtIcons(cell);
        List<Phrase> marked = new Pairing(styles).apply(pieces);
        return marked != null ? marked : pieces;
    }

    private List<Phrase> splitAtIcons(String cell) {
        List<Phrase> pieces = new ArrayList<>();
        int start = 0;
        int open = -1;
        for (int i = 0; i < cell.length(); i++) {
            char c = cell.charAt(i);
            if (c == '{') {
                open = i;
            } else if (c == '}' || c == '\n') {
                String file =
                        c == '}' && open >= 0 ? cell.substring(open + 1, i).strip() : "";
                if (!file.isEmpty()) {
                    addText(pieces, withLineBreaks(cell.substring(start, open)), Map.of());
                    pieces.add(new Phrase(file, Map.of(), icon));
                    start = i + 1;
                }
                open = -1;
            }
        }
        addText(pieces, withLineBreaks(cell.substring(start)), Map.of());
        return pieces;
    }

    private static String withLineBreaks(String text) {
        return text.replace("\\n", "\n");
    }

    private static void addText(List<Phrase> phrases, String text, Map<String, String> style) {
        if (!text.isEmpty()) {
            phrases.add(new Phrase(text, style, null));
        }
    }

    /** Pairs the marks of one cell. */
    private final class Pairing {
        private final Styles styles;
        private final List<Phrase> phrases = new ArrayList<>();
        private final Deque<Open> open = new ArrayDeque<>(2);
        private int bolds;
        private int italics;

        Pairing(Styles styles) {
            this.styles = styles;
        }

        /** Returns null if a mark is unpaired, or crosses another. */
        @Nullable
        List<Phrase> apply(List<Phrase> pieces) {
            for (Phrase piece : pieces) {
                if (piece.icon() != null) {
                    phrases.add(new Phrase(piece.text(), style(), icon));
                } else if (!take(piece.text())) {
                    return null;
                }
            }
            if (!open.isEmpty()) {
                return null;
            }
            return phrases.isEmpty() ? List.of(Phrase.of("")) : phrases;
        }

        private boolean take(String text) {
            int start = 0;
            int at = 0;
            while (at < text.length()) {
                Mark mark = Mark.of(text.charAt(at));
                int next = at + 1;
                if (mark == Mark.ITALIC && textInWords.contains(mark) && Wording.startsUrl(text, at)) {
                    next = Wording.endOfUrl(text, at, isOpen(Mark.ITALIC));
                } else if (mark != null && !(textInWords.contains(mark) && Wording.isInWord(text, at))) {
                    addText(phrases, text.substring(start, at), style());
                    boolean isEmptyPair = !isOpen(mark) && next < text.length() && Mark.of(text.charAt(next)) == mark;
                    if (isEmptyPair) {
                        next++;
                    } else if (!toggle(mark)) {
                        return false;
                    }
                    start = next;
                }
                at = next;
            }
            addText(phrases, text.substring(start), style());
            return true;
        }

        private boolean toggle(Mark mark) {
            if (isOpen(mark)) {
                return open.pop().mark() == mark;
            }
            int number = mark == Mark.BOLD ? ++bolds : ++italics;
            open.push(new Open(mark, mark.styleIn(style(), styles.of(mark, number))));
            return true;
        }

        private boolean isOpen(Mark mark) {
            return !open.isEmpty()
                    && (open.getFirst().mark() == mark || open.getLast().mark() == mark);
        }

        private Map<String, String> style() {
            return open.isEmpty() ? Map.of() : open.getFirst().style();
        }
    }
}
