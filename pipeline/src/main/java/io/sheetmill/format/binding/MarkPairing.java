package io.sheetmill.format.binding;

import io.sheetmill.problem.Origin;
import io.sheetmill.problem.Problems;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Pairs the marks of one cell. A mark that finds no partner is text. */
final class MarkPairing {
    /** Two signs that are not printed, and what they do to the text between them. */
    record Pair(Sign open, Sign close) {}

    private MarkPairing() {}

    /** Returns the pairs if single marks just open and close in turn, as in most cells, on which both rules agree. */
    static @Nullable List<Pair> ifPlain(List<Sign> signs) {
        List<Pair> pairs = new ArrayList<>(2);
        Sign open = null;
        for (Sign sign : signs) {
            if (sign.marks().isEmpty()) {
                continue;
            }
            if (sign.kind() != Sign.Kind.MARK || sign.length() > 1) {
                return null;
            } else if (open == null && sign.canOpen()) {
                open = sign;
            } else if (open != null && sign.canClose() && sign.marks().equals(open.marks())) {
                pairs.add(new Pair(open, sign));
                open = null;
            } else {
                return null;
            }
        }
        return open == null ? pairs : null;
    }

    /** Pairs each mark that can close with the nearest of its kind that can open, as Markdown does. */
    static List<Pair> asMarkdown(List<Sign> signs) {
        List<Pair> pairs = new ArrayList<>();
        Map<Partners, Deque<Sign>> open = new HashMap<>();
        for (Sign sign : signs) {
            boolean isTag = sign.kind() == Sign.Kind.TAG;
            Deque<Sign> waiting = open.computeIfAbsent(
                    new Partners(isTag ? 0 : sign.length(), sign.marks()), kind -> new ArrayDeque<>());
            if (sign.canClose() && !waiting.isEmpty()) {
                pairs.add(new Pair(waiting.pop(), sign));
            } else if (sign.canOpen()) {
                waiting.push(sign);
            }
        }
        return pairs;
    }

    /**
     * Pairs single stars and slashes as the Inkscape extension does, wherever they stand: all of them, or if one is left
     * over or two pairs cross, none. It warns where that differs from what Markdown's rule says the author meant.
     */
    static List<Pair> asCountersheet(String cell, List<Sign> signs, boolean pairsAnySlashes, Problems problems) {
        List<Pair> meant = asMarkdown(signs);
        List<Pair> pairs = new ArrayList<>(meant);
        pairs.removeIf(pair -> pair.open.length() == 1);
        Set<Sign> taken = new HashSet<>();
        pairs.forEach(pair -> taken.addAll(List.of(pair.open, pair.close)));
        boolean hasSlashMarks = pairsAnySlashes
                || signs.stream()
                        .anyMatch(sign ->
                                isSlash(cell, sign) && (sign.canOpen() || sign.canClose() || sign.start() == 0));
        List<Pair> singles = inTurn(signs.stream()
                .filter(sign ->
                        (sign.kind() == Sign.Kind.MARK || sign.kind() == Sign.Kind.END_OF_URL) && !taken.contains(sign))
                .filter(sign -> hasSlashMarks || !isSlash(cell, sign))
                .flatMap(MarkPairing::singly)
                .toList());
        if (singles == null && pairs.size() < meant.size()) {
            problems.warn(
                    Origin.NOWHERE,
                    "the marks in this cell are printed as typed, since they do not all pair up",
                    "put a backslash before each * or / that is text");
        } else if (singles != null && singles.stream().anyMatch(pair -> isDoubtful(cell, pair))) {
            problems.warn(
                    Origin.NOWHERE,
                    "a * or / in this cell looks like text, but is taken as a mark and not printed",
                    "put a backslash before it; if it is a mark, set it right against its first word");
        }
        pairs.addAll(singles == null ? List.of() : singles);
        return pairs;
    }

    private static @Nullable List<Pair> inTurn(List<Sign> marks) {
        List<Pair> pairs = new ArrayList<>();
        Deque<Sign> open = new ArrayDeque<>(2);
        for (Sign mark : marks) {
            if (open.stream().anyMatch(earlier -> earlier.marks().equals(mark.marks()))) {
                if (!open.getFirst().marks().equals(mark.marks())) {
                    return null;
                }
                pairs.add(new Pair(open.pop(), mark));
            } else if (mark.kind() == Sign.Kind.MARK) {
                open.push(mark);
            }
        }
        return open.isEmpty() ? pairs : null;
    }

    private static Stream<Sign> singly(Sign run) {
        return run.length() == 1
                ? Stream.of(run)
                : IntStream.range(run.start(), run.end())
                        .mapToObj(at -> new Sign(run.kind(), at, at + 1, Set.of(EmphasisMark.BOLD), true, true));
    }

    /** A star between two letters is how a part of a word is made bold. */
    private static boolean isDoubtful(String cell, Pair pair) {
        int at = pair.open.start();
        boolean isInWord = !isSlash(cell, pair.open)
                && at > 0
                && Character.isLetter(cell.charAt(at - 1))
                && Character.isLetter(cell.charAt(at + 1));
        return !pair.open.canOpen() && !isInWord && pair.open.end() < pair.close.start();
    }

    private static boolean isSlash(String cell, Sign sign) {
        return cell.charAt(sign.start()) == '/';
    }

    /** What two signs must share to be a pair. The length of a tag does not count. */
    private record Partners(int length, Set<EmphasisMark> marks) {}
}
