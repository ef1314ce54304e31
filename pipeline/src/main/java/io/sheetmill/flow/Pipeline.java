package io.sheetmill.flow;

import static java.util.Objects.requireNonNull;

import io.sheetmill.imposition.Imposer;
import io.sheetmill.imposition.Layout;
import io.sheetmill.imposition.SheetPainter;
import io.sheetmill.item.Deck;
import io.sheetmill.problem.Problems;
import io.sheetmill.sink.Shard;
import io.sheetmill.sink.Sink;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * Takes a deck to its sinks. It runs once.
 *
 * <p>The table is read only as fast as the slowest sink commits, so memory does not grow with its length. Problems and
 * failures travel with the work, and come out in job order whatever the number of threads.
 */
public final class Pipeline {
    private final Deck deck;
    private final Layout layout;
    private final List<Sink> sinks;
    private final Plan options;
    private final Composer composer;
    private final boolean makesSheets;
    private Totals.Findings findings = Totals.Findings.NONE;
    private RunCounts own = RunCounts.NOTHING;

    public Pipeline(Deck deck, Layout layout, List<Sink> sinks, Plan options) {
        this.deck = deck;
        this.layout = layout;
        this.sinks = List.copyOf(sinks);
        this.options = options;
        this.composer = new Composer(options);
        this.makesSheets = sinks.stream().anyMatch(Sink::takesSheets);
    }

    /**
     * Commits everything to the sinks, which the caller then finishes and closes. Commits, {@code problems} and
     * {@code progress} are all called on this thread.
     *
     * @throws ProblemException for the first error that is not skipped
     * @throws CancellationException if this thread is interrupted
     */
    public RunCounts run(Problems problems, Consumer<RunCounts> progress) {
        Shard shard = options.shard();
        Map<Boolean, List<Sink>> divided = sinks.stream()
                .collect(Collectors.partitioningBy(sink -> shard.isWhole() || sink.sharing() == Sink.Sharing.DIVIDED));
        try (PipelineThreads workers = new PipelineThreads(options.threads())) {
            findings = survey(workers);
            own = feed(requireNonNull(divided.get(true)), shard, workers, problems, progress);
            feedAgain(sinks.stream().flatMap(sink -> sink.outdated().stream()).toList(), shard, workers, progress);
            feedAgain(requireNonNull(divided.get(false)), Shard.WHOLE, workers, progress);
        }
        return own;
    }

    /** Tells whether the run has left any item to other shards. */
    public boolean hasItemsElsewhere() {
        return !options.shard().isWhole() && findings.copies() > own.items();
    }

    /** Tells whether other shards skip an item. */
    public boolean hasSkippedElsewhere() {
        return !options.shard().isWhole() && findings.skipped() > own.skipped();
    }

    private RunCounts feed(
            List<Sink> fed, Shard shard, PipelineThreads workers, Problems problems, Consumer<RunCounts> progress) {
        Committer ledger = new Committer(problems, options.strict());
        Placer planner = new Placer(
                newImposer(),
                new SheetPainter(layout, findings.extent()),
                fed,
                new ShardFilter(shard, makesSheets, findings),
                options.skipsBadItems());
        try (DeckReader pass = newPass()) {
            PipelineThreads.drain(workers.map(planner.batches(pass.entries(workers)), Task::prepare), commit -> {
                commit.to(ledger);
                progress.accept(ledger.tally());
            });
        }
        return ledger.tally();
    }

    /** Whatever a further pass meets, the first has reported and counted, here or in another shard. */
    private void feedAgain(List<Sink> fed, Shard shard, PipelineThreads workers, Consumer<RunCounts> progress) {
        if (!fed.isEmpty()) {
            feed(fed, shard, workers, repeated -> {}, again -> progress.accept(own));
        }
    }

    private Totals.Findings survey(PipelineThreads workers) {
        boolean counts =
                !options.shard().isWhole() || (makesSheets && layout.grounds().showTotal());
        if (!counts && !(makesSheets && deck.mayHaveBacks())) {
            return Totals.Findings.NONE;
        }
        try (DeckReader pass = newPass()) {
            return Totals.of(pass.entries(workers), newImposer(), counts);
        }
    }

    private DeckReader newPass() {
        return new DeckReader(deck, composer, makesSheets ? layout::checkFits : item -> {}, options.skipsBadItems());
    }

    private Imposer newImposer() {
        return new Imposer(layout, options.wanted());
    }
}
