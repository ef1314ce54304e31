package io.sheetmill.format.binding;

import io.sheetmill.template.CellText;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads {@code *bold*}, {@code /italic/}, <code>{icon.png}</code> and {@code \n} in a cell. Safe for many threads.
 *
 * @param textInWords the marks that are no marks inside a word or a URL
 */
record CellMarkup(boolean isOn, Set<EmphasisMark> textInWords, CellText.Icon icon) {
    /** Says what becomes of marked spans, beyond what their mark does. */
    interface Spans {
        Spans PLAIN = (mark, number) -> Map.of();

        /** Returns the declarations for the span that is the {@code number}th of its kind, from 1. */
        Map<String, String> styleOf(EmphasisMark mark, int number);

        /** Tells whether that span stays; if not, all that it holds goes with it. */
        default boolean keeps(EmphasisMark mark, int number) {
            return true;
        }
    }

    private record Open(EmphasisMark mark, Map<String, String> style, boolean isShown) {}

    List<CellText> parse(String cell, Spans spans) {
        if (!isOn || (cell.indexOf('*') < 0 && cell.indexOf('/') < 0 && cell.indexOf('{') < 0)) {
            return List.of(CellText.of(withLineBreaks(cell)));
        }
        List<CellText> pieces = splitAtIcons(cell);
        List<CellText> marked = new Pairing(spans).apply(pieces);
        return marked != null ? marked : pieces;
    }

    private List<CellText> splitAtIcons(String cell) {
        List<CellText> pieces = new ArrayList<>();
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
                    addText(pieces, withLineBreaks(cell.substring(start, open)));
                    pieces.add(new CellText(file, Map.of(), icon));
                    start = i + 1;
                }
                open = -1;
            }
        }
        addText(pieces, withLineBreaks(cell.substring(start)));
        return pieces;
    }

    private static String withLineBreaks(String text) {
        return text.replace("\\n", "\n");
    }

    private static void addText(List<CellText> phrases, String text) {
        if (!text.isEmpty()) {
            phrases.add(CellText.of(text));
        }
    }

    /** Pairs the marks of one cell. */
    private final class Pairing {
        private final Spans spans;
        private final List<CellText> phrases = new ArrayList<>();
        private final Deque<Open> open = new ArrayDeque<>(2);
        private int bolds;
        private int italics;

        Pairing(Spans spans) {
            this.spans = spans;
        }

        /** Returns null if a mark is unpaired, or crosses another. */
        @Nullable
        List<CellText> apply(List<CellText> pieces) {
            for (CellText piece : pieces) {
                if (piece.icon() != null) {
                    add(piece.text(), icon);
                } else if (!take(piece.text())) {
                    return null;
                }
            }
            if (!open.isEmpty()) {
                return null;
            }
            return phrases.isEmpty() ? List.of(CellText.of("")) : phrases;
        }

        private boolean take(String text) {
            int start = 0;
            int at = 0;
            while (at < text.length()) {
                EmphasisMark mark = EmphasisMark.of(text.charAt(at));
                int next = at + 1;
                if (mark == EmphasisMark.ITALIC && textInWords.contains(mark) && LiteralSigns.startsUrl(text, at)) {
                    next = LiteralSigns.endOfUrl(text, at, isOpen(EmphasisMark.ITALIC));
                } else if (mark != null && !(textInWords.contains(mark) && LiteralSigns.isInWord(text, at))) {
                    add(text.substring(start, at), null);
                    boolean isEmptyPair =
                            !isOpen(mark) && next < text.length() && EmphasisMark.of(text.charAt(next)) == mark;
                    if (isEmptyPair) {
                        next++;
                    } else if (!toggle(mark)) {
                        return false;
                    }
                    start = next;
                }
                at = next;
            }
            add(text.substring(start), null);
            return true;
        }

        private boolean toggle(EmphasisMark mark) {
            if (isOpen(mark)) {
                return open.pop().mark() == mark;
            }
            int number = mark == EmphasisMark.BOLD ? ++bolds : ++italics;
            Map<String, String> style = mark.styleIn(style(), spans.styleOf(mark, number));
            open.push(new Open(mark, style, isShown() && spans.keeps(mark, number)));
            return true;
        }

        private void add(String text, CellText.@Nullable Icon asIcon) {
            if (!text.isEmpty() && isShown()) {
                phrases.add(new CellText(text, style(), asIcon));
            }
        }

        private boolean isShown() {
            return open.isEmpty() || open.getFirst().isShown();
        }

        private boolean isOpen(EmphasisMark mark) {
            return !open.isEmpty()
                    && (open.getFirst().mark() == mark || open.getLast().mark() == mark);
        }

        private Map<String, String> style() {
            return open.isEmpty() ? Map.of() : open.getFirst().style();
        }
    }
}
