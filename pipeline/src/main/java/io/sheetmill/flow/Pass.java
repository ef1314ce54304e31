package io.sheetmill.flow;

import io.sheetmill.item.BadRowException;
import io.sheetmill.item.Copies;
import io.sheetmill.item.Deck;
import io.sheetmill.item.Item;
import io.sheetmill.item.Items;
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
final class Pass implements AutoCloseable {
    /** How many items a worker screens at a time: enough to be worth waking it for. */
    private static final int SCREENED_TOGETHER = 16;

    private final Queue<Entry> read = new ArrayDeque<>();
    private final Items items;
    private final Composer composer;
    private final Consumer<Item> check;
    private final boolean skips;
    private boolean ended;

    /**
     * Opens the deck.
     *
     * @param check throws a {@link ProblemException} for an item that the outputs cannot take
     */
    Pass(Deck deck, Composer composer, Consumer<Item> check, boolean skips) {
        this.composer = composer;
        this.check = check;
        this.skips = skips;
        Queue<Entry> remarks = read;
        this.items = deck.open(problem -> remarks.add(new Entry.Remark(problem)));
    }

    /** Returns the entries. If bad items are skipped, they are found here, before they are given a place on a sheet. */
    Flux<Entry> entries(Workers workers) {
        Flux<Entry> entries = Flux.generate(out -> {
            Entry entry = next();
            if (entry == null) {
                out.complete();
            } else {
                out.next(entry);
            }
        });
        if (!skips) {
            return entries;
        }
        return workers.map(entries.buffer(SCREENED_TOGETHER), Pass::screen).concatMapIterable(screened -> screened, 1);
    }

    @Override
    public synchronized void close() {
        ended = true;
        items.close();
    }

    private synchronized @Nullable Entry next() {
        if (read.isEmpty() && !ended) {
            try {
                Workers.stopIfInterrupted();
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
            read.add(new Entry.Skipped(cause.problem()));
        } else {
            fail(cause);
        }
    }

    private void fail(Throwable failure) {
        ended = true;
        read.add(new Entry.Failed(failure));
    }

    private static List<Entry> screen(List<Entry> entries) {
        List<Entry> screened = new ArrayList<>(entries.size());
        try {
            for (Entry entry : entries) {
                Problem failure = entry instanceof Entry.Found found ? failureOf(found) : null;
                screened.add(failure == null ? entry : new Entry.Skipped(failure));
            }
        } catch (RuntimeException | Error failure) {
            screened.add(new Entry.Failed(failure));
        }
        return screened;
    }

    private static @Nullable Problem failureOf(Entry.Found found) {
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
