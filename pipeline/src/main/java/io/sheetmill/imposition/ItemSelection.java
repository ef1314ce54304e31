package io.sheetmill.imposition;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A value of {@code --only}: items by their ids, their numbers or ranges of numbers. */
public record ItemSelection(List<Term> terms) {
    /**
     * One id, number or range. What reads as numbers may be an id as well, and picks both.
     *
     * @param first the least number that it picks; above {@code last} if it picks none
     */
    public record Term(String text, int first, int last) {
        private static Term parse(String text) {
            Matcher range =
                    Pattern.compile("([0-9]{1,9})(?: *- *([0-9]{1,9}))?").matcher(text);
            if (!range.matches()) {
                return new Term(text, 1, 0);
            }
            int first = Integer.parseInt(range.group(1));
            return new Term(text, first, range.group(2) == null ? first : Integer.parseInt(range.group(2)));
        }

        public boolean picks(Copy copy) {
            if (first <= copy.number() && copy.number() <= last) {
                return true;
            }
            String name = copy.item().name();
            return name != null && text.startsWith(name) && (text.equals(name) || text.equals(copy.id()));
        }
    }

    /** Reads a list such as {@code dragon,7,12-15}, unless it is empty. */
    public static Optional<ItemSelection> parse(String text) {
        List<Term> terms = Arrays.stream(text.split(",", -1))
                .map(String::strip)
                .filter(term -> !term.isEmpty())
                .map(Term::parse)
                .toList();
        return terms.isEmpty() ? Optional.empty() : Optional.of(new ItemSelection(terms));
    }
}
