package io.sheetmill.flow;

import io.sheetmill.imposition.Extent;
import io.sheetmill.imposition.Imposer;
import io.sheetmill.imposition.Sheet;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Looks ahead, in a pass of its own, for what the first sheet has to know about the last. */
final class Survey {
    private final Imposer imposer;
    private boolean hasBacks;
    private int sheets;

    private Survey(Imposer imposer) {
        this.imposer = imposer;
    }

    /**
     * Reads {@code entries} to their end if the sheets are to be counted, else to the first back. Problems are left for
     * the main pass, which meets each of them in its turn.
     */
    static Extent of(Flux<Entry> entries, Imposer imposer, boolean countsSheets) {
        Survey survey = new Survey(imposer);
        Workers.drain(
                entries.doOnNext(survey::see)
                        .takeUntil(entry -> survey.hasBacks && !countsSheets)
                        .then(Mono.just(survey))
                        .flux(),
                done -> imposer.finish().ifPresent(last -> done.sheets++));
        return new Extent(survey.hasBacks, survey.sheets);
    }

    private void see(Entry entry) {
        if (entry instanceof Entry.Found found) {
            imposer.place(found.item()).forEachRemaining(step -> {
                if (step instanceof Sheet) {
                    sheets++;
                } else {
                    hasBacks |= found.back() != null;
                }
            });
        }
    }
}
