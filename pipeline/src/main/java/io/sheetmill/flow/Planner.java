package io.sheetmill.flow;

import io.sheetmill.imposition.Copy;
import io.sheetmill.imposition.Imposer;
import io.sheetmill.imposition.Sheet;
import io.sheetmill.imposition.SheetPainter;
import io.sheetmill.imposition.Step;
import io.sheetmill.sink.Sink;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/**
 * Imposes entries, and cuts what has to be done for them into batches for the workers. For one thread at a time.
 *
 * <p>An item that is written out is worth a batch of its own. Otherwise a batch is a whole sheet, so that a job of tiny
 * items does not spend its time handing them between threads.
 */
final class Planner {
    /** Bounds a batch that no sheet ends, such as a long run of bad rows. */
    private static final int LARGEST_BATCH = 1024;

    private final Imposer imposer;
    private final SheetPainter painter;
    private final List<Sink> itemSinks;
    private final List<Sink> sheetSinks;
    private final boolean skips;
    private List<Work> batch = new ArrayList<>();
    private List<Piece> onSheet = new ArrayList<>();
    private int copiesInBatch;
    private int line;
    private boolean failed;

    Planner(Imposer imposer, SheetPainter painter, List<Sink> sinks, boolean skips) {
        this.imposer = imposer;
        this.painter = painter;
        this.itemSinks = sinks.stream().filter(Sink::takesItems).toList();
        this.sheetSinks = sinks.stream().filter(Sink::takesSheets).toList();
        this.skips = skips;
    }

    /** Returns the batches for {@code entries}, planning each only when it is asked for. */
    Flux<Work> batches(Flux<Entry> entries) {
        return entries.concatMapIterable(this::plan, 1).concatWith(Mono.fromSupplier(this::finish));
    }

    private Iterable<Work> plan(Entry entry) {
        if (failed) {
            return List.of();
        } else if (entry instanceof Entry.Found found) {
            return () -> new Batches(found);
        } else if (entry instanceof Entry.Remark remark) {
            batch.add(Work.inOrder(ledger -> ledger.report(remark.problem())));
        } else if (entry instanceof Entry.Skipped skipped) {
            batch.add(Work.inOrder(ledger -> ledger.skip(skipped.cause())));
        } else if (entry instanceof Entry.Failed end) {
            batch.add(Work.inOrder(Work.failing(end.failure())));
            failed = true;
        }
        return failed || batch.size() >= LARGEST_BATCH ? List.of(takeBatch()) : List.of();
    }

    private Work finish() {
        if (!failed) {
            imposer.finish().ifPresent(this::add);
        }
        return takeBatch();
    }

    /** Adds a sheet to the batch, and tells whether that is work. */
    private boolean add(Sheet sheet) {
        if (sheetSinks.isEmpty()) {
            return false;
        }
        batch.add(new SheetWork(sheet, onSheet, painter, sheetSinks));
        onSheet = new ArrayList<>(onSheet.size());
        return true;
    }

    private Work takeBatch() {
        int copies = copiesInBatch;
        int reached = line;
        batch.add(0, Work.inOrder(ledger -> ledger.countCopies(copies, reached)));
        Work taken = Work.batch(batch);
        batch = new ArrayList<>();
        copiesInBatch = 0;
        return taken;
    }

    /** The batches that the copies of one item complete. */
    private final class Batches implements Iterator<Work> {
        private final Entry.Found found;
        private final Iterator<Step> steps;
        private @Nullable Piece piece;
        private boolean due;

        Batches(Entry.Found found) {
            this.found = found;
            this.steps = imposer.place(found.item());
        }

        @Override
        public boolean hasNext() {
            while (!due && steps.hasNext()) {
                Step step = steps.next();
                due = step instanceof Copy copy ? addCopy(copy) : add((Sheet) step);
            }
            return due;
        }

        @Override
        public Work next() {
            if (!hasNext()) {
                throw new NoSuchElementException();
            }
            due = false;
            return takeBatch();
        }

        /** Adds a copy to the batch, and tells whether that completes it. */
        private boolean addCopy(Copy copy) {
            copiesInBatch++;
            line = copy.item().origin().line();
            boolean written = false;
            if (piece == null || copy.isUnique()) {
                Piece fresh = new Piece(found, copy);
                batch.add(() -> fresh.prepare(itemSinks, painter, skips));
                piece = fresh;
                written = !itemSinks.isEmpty();
            }
            if (!sheetSinks.isEmpty()) {
                onSheet.add(piece);
            }
            return written || batch.size() >= LARGEST_BATCH;
        }
    }
}
