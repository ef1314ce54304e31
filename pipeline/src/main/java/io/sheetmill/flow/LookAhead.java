package io.sheetmill.flow;

import io.sheetmill.imposition.DeckTotals;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** What a look ahead has seen of the whole job. The counts hold only if it went to the end of the table. */
final class LookAhead {
    private boolean hasBacks;
    private int sheets;
    private int appearances;
    private int copies;
    private int skipped;

    /** Reads {@code tasks} to their end if it {@code counts}, else to the first back. Problems are left for the main pass. */
    static Mono<LookAhead> of(Flux<Task> tasks, boolean counts) {
        LookAhead ahead = new LookAhead();
        return tasks.doOnNext(ahead::add)
                .takeUntil(task -> ahead.hasBacks && !counts)
                .then(Mono.just(ahead));
    }

    DeckTotals ofDeck() {
        return new DeckTotals(hasBacks, sheets);
    }

    int sheets() {
        return sheets;
    }

    int appearances() {
        return appearances;
    }

    int copies() {
        return copies;
    }

    int skipped() {
        return skipped;
    }

    private void add(Task task) {
        if (task instanceof Task.OfCopy copy) {
            copies++;
            appearances += copy.looksNew() ? 1 : 0;
            hasBacks |= copy.copy().item().back() != null;
        } else if (task instanceof Task.OfSheet) {
            sheets++;
        } else if (task instanceof Notice.Skipped) {
            skipped++;
        }
    }
}
