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
    private final Portion portion;
    private final boolean skips;
    private List<Work> batch = new ArrayList<>();
    private List<Piece> onSheet = new ArrayList<>();
    private int copiesInBatch;
    private int line;
    private boolean failed;

    Planner(Imposer imposer, SheetPainter painter, List<Sink> sinks, Portion portion, boolean skips) {
        this.portion = portion;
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
        } else if (entry instanceof Entry.Skipped skipped && portion.isOurs()) {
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
        boolean ours = portion.isOurs();
        portion.endSheet();
        if (sheetSinks.isEmpty()) {
            return false;
        } else if (!ours) {
            batch.add(Elsewhere.sheet(sheet, painter.hasBackSide(), sheetSinks));
            return batch.size() >= LARGEST_BATCH;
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
        private boolean composed;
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
            boolean fresh = piece == null || copy.isUnique();
            if (piece == null || fresh) {
                piece = new Piece(found, copy);
                composed = false;
                portion.startPiece();
            }
            // A piece's own files go with its first copy, though later ones may lie on the next shard's sheets.
            List<Sink> writers = fresh ? itemSinks : List.of();
            if (!portion.isOurs()) {
                if (!writers.isEmpty()) {
                    batch.add(Elsewhere.item(copy, writers));
                }
                return batch.size() >= LARGEST_BATCH;
            }
            addOurs(piece, writers);
            return !writers.isEmpty() || batch.size() >= LARGEST_BATCH;
        }

        private void addOurs(Piece ours, List<Sink> writers) {
            copiesInBatch++;
            line = ours.origin().line();
            if (!composed) {
                composed = true;
                batch.add(() -> ours.prepare(writers, painter, skips));
            }
            if (!sheetSinks.isEmpty()) {
                onSheet.add(ours);
            }
        }
    }
}
