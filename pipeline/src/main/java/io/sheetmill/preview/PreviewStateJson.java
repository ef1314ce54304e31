package io.sheetmill.preview;

import io.sheetmill.imposition.Sheet;
import io.sheetmill.job.option.Options;
import io.sheetmill.problem.Origin;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.Severity;
import io.sheetmill.scene.Size;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the page is told of a job as a whole. All lengths are points. */
final class PreviewStateJson {
    private static final int MOST_KINDS = 300;
    private static final int MOST_LINKS = 12;

    private PreviewStateJson() {}

    record Message(String severity, String place, String message, String hint) {}

    /**
     * The news.
     *
     * @param problems null while they are being gathered
     */
    record State(
            long revision,
            @Nullable Job job,
            @Nullable Problems problems,
            @Nullable Message failure) {}

    /**
     * The last good edition.
     *
     * @param safe the margin that the job asks for, if any
     * @param misfit why there are no sheets
     */
    record Job(
            long edition,
            String title,
            String format,
            boolean catalogue,
            int items,
            int copies,
            int sheets,
            boolean backs,
            Size item,
            @Nullable Size page,
            double bleed,
            @Nullable Double safe,
            @Nullable Message misfit) {}

    /** The first kinds of problem, and how many of each severity there are in all. */
    record Problems(List<Finding> list, long errors, long warnings, long notes) {}

    /**
     * A kind of problem.
     *
     * @param rows how many have it
     * @param links lead to the first of them
     */
    record Finding(Message problem, int rows, List<Link> links) {}

    /**
     * A row that has a problem.
     *
     * @param index of its item; null if the row has made none
     */
    record Link(String name, @Nullable Integer index) {}

    static State of(PreviewState state) {
        LoadedJob edition = state.edition();
        ProblemGroups findings = state.findings();
        Problem failure = state.failure();
        return new State(
                state.revision(),
                edition == null ? null : of(edition),
                edition == null || findings == null ? null : of(findings.kinds(), edition.deck()),
                failure == null ? null : of(failure));
    }

    static Message of(Problem problem) {
        return new Message(
                problem.severity().toString(), problem.origin().toString(), problem.message(), problem.hint());
    }

    private static Job of(LoadedJob edition) {
        PlacedDeck deck = edition.deck();
        Problem misfit = deck.misfit();
        return new Job(
                edition.readAt(),
                edition.title(),
                edition.format(),
                edition.catalogue() != null,
                deck.tiles().size(),
                deck.copies(),
                deck.sheets().size(),
                deck.hasBacks(),
                deck.largest(),
                deck.sheets().stream().map(Sheet::page).reduce(Size::max).orElse(null),
                deck.bleed(),
                edition.settings().given(Options.SAFE).orElse(null),
                misfit == null ? null : of(misfit));
    }

    private static Problems of(List<ProblemGroups.Kind> kinds, PlacedDeck deck) {
        Map<Origin, Link> links = new HashMap<>();
        for (int index = 0; !kinds.isEmpty() && index < deck.tiles().size(); index++) {
            ItemTile tile = deck.tiles().get(index);
            links.putIfAbsent(tile.item().origin(), new Link(tile.copy().id(), index));
        }
        return new Problems(
                kinds.stream().limit(MOST_KINDS).map(kind -> of(kind, links)).toList(),
                count(kinds, Severity.ERROR),
                count(kinds, Severity.WARNING),
                count(kinds, Severity.NOTE));
    }

    private static Finding of(ProblemGroups.Kind kind, Map<Origin, Link> links) {
        return new Finding(
                of(kind.first()),
                kind.rows().size(),
                kind.rows().stream()
                        .limit(MOST_LINKS)
                        .map(row -> links.getOrDefault(row, new Link(row.lineName(), null)))
                        .toList());
    }

    private static long count(List<ProblemGroups.Kind> kinds, Severity severity) {
        return kinds.stream()
                .filter(kind -> kind.first().severity() == severity)
                .count();
    }
}
