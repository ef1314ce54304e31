package io.sheetmill.item;

import io.sheetmill.job.JobInputs;
import io.sheetmill.job.JobMode;
import io.sheetmill.problem.Origin;
import io.sheetmill.problem.Problems;
import io.sheetmill.table.Row;
import io.sheetmill.table.Rows;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** A deck for tests, which counts how it is read. */
public final class SampleDeck implements Deck {
    public final AtomicInteger passes = new AtomicInteger();

    public final AtomicInteger reads = new AtomicInteger();

    private final int length;
    private final BiFunction<Integer, Problems, SampleItem> rows;
    private boolean mayHaveBacks;
    private SheetTemplate sheetTemplate = SheetTemplate.PLAIN;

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
        sheetTemplate = other;
        return this;
    }

    @Override
    public String format() {
        return "sample";
    }

    @Override
    public Rows rows() {
        passes.incrementAndGet();
        AtomicInteger index = new AtomicInteger();
        return () -> {
            reads.incrementAndGet();
            return index.get() < length
                    ? new Row(new Origin("cards.csv", index.getAndIncrement(), 0), List.of("row"))
                    : null;
        };
    }

    @Override
    public ItemReader reader(Problems problems) {
        return row -> rows.apply(row.origin().line(), problems).build();
    }

    /** Returns the mode that renders this deck, whatever the job's table. */
    public JobMode asMode() {
        return new JobMode() {
            @Override
            public Deck deck(JobInputs inputs) {
                return SampleDeck.this;
            }
        };
    }

    @Override
    public boolean mayHaveBacks() {
        return mayHaveBacks;
    }

    @Override
    public SheetTemplate sheetTemplate() {
        return sheetTemplate;
    }
}
