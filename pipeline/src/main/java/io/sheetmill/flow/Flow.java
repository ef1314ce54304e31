package io.sheetmill.flow;

import io.sheetmill.imposition.Extent;
import io.sheetmill.imposition.Imposer;
import io.sheetmill.imposition.Layout;
import io.sheetmill.imposition.SheetPainter;
import io.sheetmill.item.Deck;
import io.sheetmill.problem.Problems;
import io.sheetmill.sink.Sink;
import java.util.List;
import java.util.function.Consumer;

/**
 * Takes a deck to its sinks.
 *
 * <p>The table is read only as fast as the slowest sink commits, so memory does not grow with its length. Problems and
 * failures travel with the work, and come out in job order whatever the number of threads.
 */
public final class Flow {
    private final Deck deck;
    private final Layout layout;
    private final List<Sink> sinks;
    private final FlowOptions options;
    private final Composer composer;
    private final boolean makesSheets;

    public Flow(Deck deck, Layout layout, List<Sink> sinks, FlowOptions options) {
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
    public Tally run(Problems problems, Consumer<Tally> progress) {
        Ledger ledger = new Ledger(problems, options.strict());
        try (Workers workers = new Workers(options.threads())) {
            SheetPainter painter = new SheetPainter(layout, survey(workers));
            Planner planner = new Planner(newImposer(), painter, sinks, options.skipsBadItems());
            try (Pass pass = newPass()) {
                Workers.drain(workers.map(planner.batches(pass.entries(workers)), Work::prepare), commit -> {
                    commit.to(ledger);
                    progress.accept(ledger.tally());
                });
            }
        }
        return ledger.tally();
    }

    private Extent survey(Workers workers) {
        boolean countsSheets = layout.grounds().showTotal();
        if (!makesSheets || !(countsSheets || deck.mayHaveBacks())) {
            return new Extent(false, 0);
        }
        try (Pass pass = newPass()) {
            return Survey.of(pass.entries(workers), newImposer(), countsSheets);
        }
    }

    private Pass newPass() {
        return new Pass(deck, composer, makesSheets ? layout::checkFits : item -> {}, options.skipsBadItems());
    }

    private Imposer newImposer() {
        return new Imposer(layout, options.wanted());
    }
}
