package io.sheetmill.format.binding;

import io.sheetmill.problem.Origin;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.Problems;
import io.sheetmill.table.Words;
import java.util.Locale;
import java.util.Set;

/** What a cell says to a question such as {@code star?}. */
enum Answer {
    YES,
    NO,
    NEITHER;

    private static final Set<String> PLAIN_YES = Set.of("y", "yes", "x");

    /** With what a checkbox is saved as in the commonest languages of spreadsheets. */
    private static final Set<String> OTHER_YES = Set.of(
            "true",
            "1",
            "✓",
            "✔",
            "☑",
            "✅",
            "☒",
            "wahr",
            "ja",
            "vrai",
            "oui",
            "verdadero",
            "verdadeiro",
            "vero",
            "waar",
            "si",
            "sí",
            "sì",
            "sim",
            "истина",
            "да");

    private static final Set<String> NO_WORDS = Set.of(
            "", "n", "no", "false", "0", "-", "–", "—", "✗", "✘", "❌", "☐", "falsch", "nein", "faux", "non", "falso",
            "onwaar", "nee", "não", "ложь", "нет");

    static Answer of(String cell) {
        // The selector only asks for a tick in colour.
        String word = Words.trim(cell).replace("\uFE0F", "").toLowerCase(Locale.ROOT);
        return PLAIN_YES.contains(word) || OTHER_YES.contains(word) ? YES : NO_WORDS.contains(word) ? NO : NEITHER;
    }

    /** Tells whether a cell counts as yes, and warns if it counts as no without saying so. */
    static boolean isYes(String cell, BindingRules rules, Origin place, Problems problems) {
        Answer answer = of(cell);
        if (answer == YES
                && (rules == BindingRules.MERGE
                        || PLAIN_YES.contains(Words.trim(cell).toLowerCase(Locale.ROOT)))) {
            return true;
        } else if (answer != NO) {
            problems.warn(
                    place,
                    Problem.quote(Words.trim(cell))
                            + (answer == YES
                                    ? " counts as no in a countersheet table"
                                    : " is neither yes nor no, and counts as no"),
                    "write y, yes or x for yes, and n or nothing for no");
        }
        return false;
    }
}
