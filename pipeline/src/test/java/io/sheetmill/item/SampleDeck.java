package io.sheetmill.item;

import io.sheetmill.problem.Problems;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A deck for tests, which counts how it is read. */
public final class SampleDeck implements Deck {
    public final AtomicInteger passes = new AtomicInteger();
    public final AtomicInteger openPasses = new AtomicInteger();
    public final AtomicInteger reads = new AtomicInteger();

    private final int length;
    private final BiFunction<Integer, Problems, SampleItem> rows;
    private boolean mayHaveBacks;
    private SheetTemplate stationery = SheetTemplate.PLAIN;

    /** Makes a deck whose items come from {@code rows}, which is given each index from 0. */
    public SampleDeck(int length, BiFunction<Integer, Problems, SampleItem> rows) {
        this.length = length;
        this.rows = rows;
    }

    public static SampleDeck of(SampleItem... items) {
        SampleDeck deck = new SampleDeck(items.length, (index, problems) -> items[index]);
        deck.mayHaveBacks = Stream.of(items).anyMatch(item -> item.build().back() != null);
        return deck;
    }

    public SampleDeck suspectingBacks() {
        mayHaveBacks = true;
        return this;
    }

    public SampleDeck on(SheetTemplate other) {
        stationery = other;
        return this;
    }

    @Override
    public String format() {
        return "sample";
    }

    @Override
    public ItemReader open(Problems problems) {
        passes.incrementAndGet();
        openPasses.incrementAndGet();
        return new ItemReader() {
            private int index;

            @Override
            public @Nullable Item next() {
                reads.incrementAndGet();
                return index < length ? rows.apply(index++, problems).build() : null;
            }

            @Override
            public void close() {
                openPasses.decrementAndGet();
            }
        };
    }

    @Override
    public boolean mayHaveBacks() {
        return mayHaveBacks;
    }

    @Override
    public SheetTemplate stationery() {
        return stationery;
    }
}
