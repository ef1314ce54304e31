package io.sheetmill.flow;

import io.sheetmill.imposition.Copy;
import io.sheetmill.imposition.DeckTotals;
import io.sheetmill.imposition.Imposer;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Looks ahead, in a pass of its own, for what the first sheet or a shard has to know about the whole job. */
final class Totals {
    private final Imposer imposer;
    private boolean hasBacks;
    private int sheets;
    private int pieces;
    private int copies;
    private int skipped;

    /** What was seen. The counts hold only if the pass went to its end. */
    record Findings(DeckTotals extent, int pieces, int copies, int skipped) {
        static final Findings NONE = new Findings(new DeckTotals(false, 0), 0, 0, 0);
    }

    private Totals(Imposer imposer) {
        this.imposer = imposer;
    }

    /**
     * Reads {@code entries} to their end if they are to be counted, else to the first back. Problems are left for the
     * main pass, which meets each of them in its turn.
     */
    static Findings of(Flux<DeckEntry> entries, Imposer imposer, boolean counts) {
        Totals survey = new Totals(imposer);
        PipelineThreads.drain(
                entries.doOnNext(survey::see)
                        .takeUntil(entry -> survey.hasBacks && !counts)
                        .then(Mono.just(survey))
                        .flux(),
                done -> imposer.finish().ifPresent(last -> done.sheets++));
        return new Findings(
                new DeckTotals(survey.hasBacks, survey.sheets), survey.pieces, survey.copies, survey.skipped);
    }

    private void see(DeckEntry entry) {
        if (entry instanceof DeckEntry.Skipped) {
            skipped++;
        } else if (entry instanceof DeckEntry.Found found) {
            int before = copies;
            imposer.place(found.item()).forEachRemaining(step -> {
                if (step instanceof Copy copy) {
                    pieces += copies == before || copy.isUnique() ? 1 : 0;
                    copies++;
                    hasBacks |= found.back() != null;
                } else {
                    sheets++;
                }
            });
        }
    }
}
