package io.sheetmill.flow;

import io.sheetmill.sink.Sink;

/** What a sink is to be given when its turn comes. */
sealed interface Encoded permits Notice, Encoded.Output, Encoded.OtherShardOutput {
    /** What {@code sink} has made of an item or a sheet. */
    record Output<E>(Sink<?, E> sink, E encoded) implements Encoded {}

    /** An item or a sheet that another shard's {@code sink} makes. */
    record OtherShardOutput<T>(Sink<T, ?> sink, T undrawn) implements Encoded {}
}
