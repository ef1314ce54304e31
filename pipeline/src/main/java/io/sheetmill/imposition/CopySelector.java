package io.sheetmill.imposition;

import io.sheetmill.problem.Origin;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.problem.Spelling;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Picks the copies that {@code --only} names, and notices a term that names none. */
public final class CopySelector implements Predicate<Copy> {
    private final List<ItemSelection.Term> terms;

    /** The terms that have picked nothing yet, each with a name seen so far that it may be a typo for, or "". */
    private final Map<ItemSelection.Term, String> unused = new LinkedHashMap<>();

    private int lastNumber;

    public CopySelector(List<ItemSelection> selections) {
        this.terms = selections.stream()
                .flatMap(selection -> selection.terms().stream())
                .toList();
        terms.forEach(term -> unused.put(term, ""));
    }

    @Override
    public synchronized boolean test(Copy copy) {
        lastNumber = copy.number();
        boolean picked = false;
        for (ItemSelection.Term term : terms) {
            if (term.picks(copy)) {
                picked = true;
                unused.remove(term);
            }
        }
        String name = copy.item().name();
        if (name != null && copy.index() == 0) {
            unused.replaceAll((term, near) -> nearer(term, near, name));
        }
        return picked;
    }

    /** Throws a {@link ProblemException} unless every term has picked something. */
    public synchronized void checkAllFound(Origin table) {
        if (unused.isEmpty()) {
            return;
        }
        Map.Entry<ItemSelection.Term, String> first =
                unused.entrySet().iterator().next();
        throw new ProblemException(
                table,
                "no item has the id or number " + Problem.quote(first.getKey().text()),
                first.getValue().isEmpty()
                        ? "--only takes the items' ids, and numbers up to " + lastNumber
                        : Spelling.didYouMean(first.getValue()));
    }

    private static String nearer(ItemSelection.Term term, String near, String name) {
        boolean numeric = term.first() <= term.last();
        return numeric ? "" : Spelling.nearest(term.text(), List.of(near, name)).orElse("");
    }
}
