package io.sheetmill.flow;

import io.sheetmill.Event;
import io.sheetmill.event.EventQueue;
import io.sheetmill.imposition.CopyOrSheet;
import io.sheetmill.sink.staging.OutputWriter;
import java.util.List;
import java.util.function.Consumer;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/**
 * The way of a job's rows to its outputs. Start here to see how sheetmill works: {@link #pass} names every stage.
 *
 * <p>Back pressure runs from the subscriber up to the table, so memory does not grow with the number of rows. Problems
 * and failures travel down as {@link Notice}s among the items, and so come out in the order of the table whatever the
 * number of threads. A pipeline runs once.
 */
public final class Pipeline {
    private static final int ROWS_AHEAD = 32;

    private final Plan plan;
    private final PipelineThreads threads;
    private final Committer committer;

    public Pipeline(Plan plan, PipelineThreads threads, OutputWriter writer, EventQueue events) {
        this.plan = plan;
        this.threads = threads;
        this.committer = new Committer(plan, threads, writer, events);
    }

    /** Returns the whole run. It makes one pass, unless a shard or an incremental run finds that an output needs another. */
    public Flux<Event> events() {
        return lookAhead()
                .flatMapMany(totals -> Flux.just(Pass.Purpose.values())
                        .concatMap(purpose -> Pass.of(purpose, plan, totals).flatMapMany(this::pass))
                        .concatWith(Flux.defer(() -> committer.finish(totals))));
    }

    /** Takes every row to the sinks. */
    private Flux<Event> pass(Pass pass) {
        Composer composer = new Composer(plan, pass);
        Encoder encoder = new Encoder(pass);
        // spotless:off
        return items()                                      // Flux<RowItem>: rows, bound to the template
                .transform(this::screen)                    // ... less those that --on-error skip leaves out
                .transform(this::place)                     // Flux<Task>: numbered copies, and sheets
                .mapNotNull(new ShardFilter(pass)::assign)  // ... less those of other shards
                .bufferUntil(new Batcher(pass)::endsBatch)  // Flux<List<Task>>
                .subscribeOn(threads.imposer())
                .transform(threads.onEveryCore(batch -> batch
                        .map(composer::compose)             // List<Composed>: scenes
                        .map(encoder::encode)))             // List<Encoded>: temporary files, PDF pages
                .publishOn(threads.job(), 1)                // ... in the order of the table again
                .concatMapIterable(batch -> batch, 1)
                .concatMapIterable(encoded -> committer.commit(encoded, pass), 1); // Flux<Event>: files, problems
        // spotless:on
    }

    /** Reads the table, and makes an item of each row. */
    private Flux<RowItem> items() {
        DeckReader reader = new DeckReader(plan);
        return Flux.defer(() -> Flux.fromIterable(plan.deck().rows())) // Flux<Row>
                .transform(reader::items)
                .subscribeOn(threads.reader());
    }

    /** Composes items ahead of their turn if bad ones are skipped, so that those get neither a number nor a place. */
    private Flux<RowItem> screen(Flux<RowItem> items) {
        if (!plan.errors().skips()) {
            return items;
        }
        ItemScreen screen = new ItemScreen(plan);
        return items.buffer(screen.batchSize())
                .transform(threads.onEveryCore(batch -> batch.map(screen::check)))
                .concatMapIterable(batch -> batch, 1);
    }

    /** Numbers each item's copies, and gives them their places on sheets. */
    private Flux<Task> place(Flux<RowItem> items) {
        Placer placer = new Placer(plan);
        return items.publishOn(threads.imposer(), ROWS_AHEAD)
                .concatMapIterable(placer::place, 1)
                .concatWith(Mono.fromSupplier(placer::lastSheet));
    }

    /** Makes a pass of its own, and only if the first sheet or a shard has to know about rows further down. */
    private Mono<Totals> lookAhead() {
        return Mono.fromSupplier(() -> PipelineThreads.wrapErrors(plan::needsLookAhead))
                .subscribeOn(threads.reader())
                .flatMap(needed -> needed
                        ? Totals.of(items().transform(this::screen).transform(this::place), plan.needsCounts())
                        : Mono.just(new Totals()))
                .publishOn(threads.job());
    }

    /** Returns a run that only hands each copy and sheet to {@code taker}, which may {@linkplain Composer compose} it later. */
    public Flux<Event> layOut(Consumer<CopyOrSheet> taker) {
        return items().transform(this::place).publishOn(threads.job()).concatMapIterable(task -> {
            if (task instanceof Task.OfCopy copy) {
                taker.accept(copy.copy());
            } else if (task instanceof Task.OfSheet sheet) {
                taker.accept(sheet.sheet());
            }
            return task instanceof Notice notice ? committer.report(notice) : List.of();
        });
    }

    public Plan plan() {
        return plan;
    }

    /** Returns what has been made so far. */
    public RunCounts counts() {
        return committer.counts();
    }
}
