package io.sheetmill.flow;

import io.sheetmill.sink.ItemSink;
import io.sheetmill.sink.Shard;
import io.sheetmill.sink.SheetSink;
import io.sheetmill.sink.Sink;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import reactor.core.publisher.Mono;

/**
 * One reading of the table, and the sinks that it feeds.
 *
 * @param bySheets whether shards share the job out in sheets, or else in items
 * @param reports whether it reports and counts what it meets, which a later pass would only repeat
 */
record Pass(List<Sink<?, ?>> sinks, Shard shard, LookAhead ahead, boolean bySheets, boolean reports) {
    /** Why the table is read, in the order of the passes. */
    enum Purpose {
        /** Feeds the sinks that shards divide among them. Without shards, those are all. */
        MAIN,
        /** Feeds the sinks that have found an earlier run's file out of date. */
        OUTDATED,
        /** Feeds the sinks that need the whole job even in a shard. */
        UNDIVIDED
    }

    /** Returns that pass, or nothing if no sink needs it. Those before it have to be complete. */
    static Mono<Pass> of(Purpose purpose, Plan plan, LookAhead ahead) {
        Predicate<Sink<?, ?>> divided = sink -> plan.shard().isWhole() || sink.sharing() == Sink.Sharing.DIVIDED;
        Predicate<Sink<?, ?>> isFed = switch (purpose) {
            case MAIN -> divided;
            case OUTDATED -> Sink::startAgain;
            case UNDIVIDED -> divided.negate();
        };
        List<Sink<?, ?>> sinks = plan.sinks().stream().filter(isFed).toList();
        Shard shard = purpose == Purpose.UNDIVIDED ? Shard.WHOLE : plan.shard();
        return purpose != Purpose.MAIN && sinks.isEmpty()
                ? Mono.empty()
                : Mono.just(new Pass(sinks, shard, ahead, plan.makesSheets(), purpose == Purpose.MAIN));
    }

    List<ItemSink<?>> itemSinks() {
        return sinks.stream()
                .<ItemSink<?>>flatMap(sink -> sink instanceof ItemSink<?> taker ? Stream.of(taker) : Stream.empty())
                .toList();
    }

    List<SheetSink<?>> sheetSinks() {
        return sinks.stream()
                .<SheetSink<?>>flatMap(sink -> sink instanceof SheetSink<?> taker ? Stream.of(taker) : Stream.empty())
                .toList();
    }
}
