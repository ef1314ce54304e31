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
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The JSON of {@code /state}, which describes a job as a whole. The page relies on its names. Lengths are points. */
final class PreviewStateJson {
    private static final int MOST_GROUPS = 300;
    private static final int MOST_LINKS = 12;

    private PreviewStateJson() {}

    record Message(String severity, String place, String message, String hint) {}

    /**
     * The whole answer.
     *
     * @param problems null while they are being gathered
     */
    record State(
            long revision,
            @Nullable Job job,
            @Nullable ProblemList problems,
            @Nullable Message failure) {}

    /**
     * The job as it was last read without an error.
     *
     * @param edition tells this reading from every other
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

    /** The first groups of problems, and how many of each severity there are in all. */
    record ProblemList(List<Group> list, long errors, long warnings, long notes) {}

    /**
     * Problems that differ only in their row.
     *
     * @param rows how many have them
     * @param links lead to the first of them
     */
    record Group(Message problem, int rows, List<Link> links) {}

    /**
     * A row that has a problem.
     *
     * @param index of its item; null if the row has made none
     */
    record Link(String name, @Nullable Integer index) {}

    static State of(PreviewState state) {
        LoadedJob job = state.job();
        ProblemGroups problems = state.problems();
        Problem failure = state.failure();
        return new State(
                state.revision(),
                job == null ? null : of(job),
                job == null || problems == null ? null : of(problems.groups(), job.deck()),
                failure == null ? null : of(failure));
    }

    static Message of(Problem problem) {
        return new Message(
                problem.severity().toString(), problem.origin().toString(), problem.message(), problem.hint());
    }

    private static Job of(LoadedJob job) {
        PlacedDeck deck = job.deck();
        Problem misfit = deck.misfit();
        return new Job(
                job.readAt(),
                job.title(),
                job.format(),
                job.catalogue() != null,
                deck.tiles().size(),
                deck.copies(),
                deck.sheets().size(),
                deck.hasBacks(),
                deck.largest(),
                deck.sheets().stream().map(Sheet::page).reduce(Size::max).orElse(null),
                deck.bleed(),
                job.settings().given(Options.SAFE).orElse(null),
                misfit == null ? null : of(misfit));
    }

    private static ProblemList of(List<ProblemGroups.Group> groups, PlacedDeck deck) {
        Map<Origin, Link> links = new HashMap<>();
        for (int index = 0; !groups.isEmpty() && index < deck.tiles().size(); index++) {
            ItemTile tile = deck.tiles().get(index);
            links.putIfAbsent(tile.item().origin(), new Link(tile.copy().id(), index));
        }
        Map<Severity, Long> counts = groups.stream()
                .collect(Collectors.groupingBy(group -> group.first().severity(), Collectors.counting()));
        return new ProblemList(
                groups.stream()
                        .limit(MOST_GROUPS)
                        .map(group -> of(group, links))
                        .toList(),
                counts.getOrDefault(Severity.ERROR, 0L),
                counts.getOrDefault(Severity.WARNING, 0L),
                counts.getOrDefault(Severity.NOTE, 0L));
    }

    private static Group of(ProblemGroups.Group group, Map<Origin, Link> links) {
        return new Group(
                of(group.first()),
                group.rows().size(),
                group.rows().stream()
                        .limit(MOST_LINKS)
                        .map(row -> links.getOrDefault(row, new Link(row.lineName(), null)))
                        .toList());
    }
}
