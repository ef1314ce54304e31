package io.sheetmill.flow;

import io.sheetmill.imposition.Copy;
import io.sheetmill.imposition.Imposed;
import io.sheetmill.imposition.Imposer;
import io.sheetmill.imposition.Sheet;
import io.sheetmill.imposition.SheetPainter;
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
final class Placer {
    /** Bounds a batch that no sheet ends, such as a long run of bad rows. */
    private static final int LARGEST_BATCH = 1024;

    private final Imposer imposer;
    private final SheetPainter painter;
    private final List<Sink> itemSinks;
    private final List<Sink> sheetSinks;
    private final ShardFilter portion;
    private final boolean skips;
    private List<Task> batch = new ArrayList<>();
    private List<Variant> onSheet = new ArrayList<>();
    private int copiesInBatch;
    private int line;
    private boolean failed;

    Placer(Imposer imposer, SheetPainter painter, List<Sink> sinks, ShardFilter portion, boolean skips) {
        this.portion = portion;
        this.imposer = imposer;
        this.painter = painter;
        this.itemSinks = sinks.stream().filter(Sink::takesItems).toList();
        this.sheetSinks = sinks.stream().filter(Sink::takesSheets).toList();
        this.skips = skips;
    }

    /** Returns the batches for {@code entries}, planning each only when it is asked for. */
    Flux<Task> batches(Flux<DeckEntry> entries) {
        return entries.concatMapIterable(this::plan, 1).concatWith(Mono.fromSupplier(this::finish));
    }

    private Iterable<Task> plan(DeckEntry entry) {
        if (failed) {
            return List.of();
        } else if (entry instanceof DeckEntry.Found found) {
            return () -> new Batches(found);
        } else if (entry instanceof DeckEntry.Remark remark) {
            batch.add(Task.inOrder(ledger -> ledger.report(remark.problem())));
        } else if (entry instanceof DeckEntry.Skipped skipped && portion.isOurs()) {
            batch.add(Task.inOrder(ledger -> ledger.skip(skipped.cause())));
        } else if (entry instanceof DeckEntry.Failed end) {
            batch.add(Task.inOrder(Task.failing(end.failure())));
            failed = true;
        }
        return failed || batch.size() >= LARGEST_BATCH ? List.of(takeBatch()) : List.of();
    }

    private Task finish() {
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

    private Task takeBatch() {
        int copies = copiesInBatch;
        int reached = line;
        batch.add(0, Task.inOrder(ledger -> ledger.countCopies(copies, reached)));
        Task taken = Task.batch(batch);
        batch = new ArrayList<>();
        copiesInBatch = 0;
        return taken;
    }

    /** The batches that the copies of one item complete. */
    private final class Batches implements Iterator<Task> {
        private final DeckEntry.Found found;
        private final Iterator<Imposed> steps;
        private @Nullable Variant piece;
        private boolean composed;
        private boolean due;

        Batches(DeckEntry.Found found) {
            this.found = found;
            this.steps = imposer.place(found.item());
        }

        @Override
        public boolean hasNext() {
            while (!due && steps.hasNext()) {
                Imposed step = steps.next();
                due = step instanceof Copy copy ? addCopy(copy) : add((Sheet) step);
            }
            return due;
        }

        @Override
        public Task next() {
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
                piece = new Variant(found, copy);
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

        private void addOurs(Variant ours, List<Sink> writers) {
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
