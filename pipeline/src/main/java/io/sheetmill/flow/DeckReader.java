package io.sheetmill.flow;

import io.sheetmill.item.BadRowException;
import io.sheetmill.item.Copies;
import io.sheetmill.item.Deck;
import io.sheetmill.item.Item;
import io.sheetmill.item.ItemReader;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.ProblemException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Flux;

/** One reading of a deck, as a stream that reads no further than it is asked to. It has a single subscriber. */
final class DeckReader implements AutoCloseable {
    /** How many items a worker screens at a time: enough to be worth waking it for. */
    private static final int SCREENED_TOGETHER = 16;

    private final Queue<DeckEntry> read = new ArrayDeque<>();
    private final ItemReader items;
    private final Composer composer;
    private final Consumer<Item> check;
    private final boolean skips;
    private boolean ended;

    /**
     * Opens the deck.
     *
     * @param check throws a {@link ProblemException} for an item that the outputs cannot take
     */
    DeckReader(Deck deck, Composer composer, Consumer<Item> check, boolean skips) {
        this.composer = composer;
        this.check = check;
        this.skips = skips;
        Queue<DeckEntry> remarks = read;
        this.items = deck.open(problem -> remarks.add(new DeckEntry.Remark(problem)));
    }

    /** Returns the entries. If bad items are skipped, they are found here, before they are given a place on a sheet. */
    Flux<DeckEntry> entries(PipelineThreads workers) {
        Flux<DeckEntry> entries = Flux.generate(out -> {
            DeckEntry entry = next();
            if (entry == null) {
                out.complete();
            } else {
                out.next(entry);
            }
        });
        if (!skips) {
            return entries;
        }
        return workers.map(entries.buffer(SCREENED_TOGETHER), DeckReader::screen)
                .concatMapIterable(screened -> screened, 1);
    }

    @Override
    public synchronized void close() {
        ended = true;
        items.close();
    }

    private synchronized @Nullable DeckEntry next() {
        if (read.isEmpty() && !ended) {
            try {
                PipelineThreads.stopIfInterrupted();
                readItem();
            } catch (BadRowException bad) {
                refuse(new ProblemException(bad.problem(), bad));
            } catch (RuntimeException | Error failure) {
                fail(failure);
            }
        }
        return read.poll();
    }

    private void readItem() {
        Item item = items.next();
        if (item == null) {
            ended = true;
            return;
        }
        try {
            if (isPrinted(item)) {
                check.accept(item);
            }
            read.add(composer.prepareFor(item));
        } catch (ProblemException unfit) {
            refuse(unfit);
        }
    }

    private void refuse(ProblemException cause) {
        if (skips) {
            read.add(new DeckEntry.Skipped(cause.problem()));
        } else {
            fail(cause);
        }
    }

    private void fail(Throwable failure) {
        ended = true;
        read.add(new DeckEntry.Failed(failure));
    }

    private static List<DeckEntry> screen(List<DeckEntry> entries) {
        List<DeckEntry> screened = new ArrayList<>(entries.size());
        try {
            for (DeckEntry entry : entries) {
                Problem failure = entry instanceof DeckEntry.Found found ? failureOf(found) : null;
                screened.add(failure == null ? entry : new DeckEntry.Skipped(failure));
            }
        } catch (RuntimeException | Error failure) {
            screened.add(new DeckEntry.Failed(failure));
        }
        return screened;
    }

    private static @Nullable Problem failureOf(DeckEntry.Found found) {
        if (!isPrinted(found.item())) {
            return null;
        }
        Problem failure = found.front().certainFailure();
        return failure == null && found.back() != null ? found.back().certainFailure() : failure;
    }

    private static boolean isPrinted(Item item) {
        return item.copies().count() > 0 || item.copies().fill() != Copies.Fill.NONE;
    }
}
