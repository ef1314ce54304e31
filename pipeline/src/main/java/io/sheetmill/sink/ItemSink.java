package io.sheetmill.sink;

import java.util.function.Consumer;

/** An output that is made of items, such as a PNG for each card. */
public non-sealed interface ItemSink<E> extends Sink<DrawnItem, E> {
    /** Tells whether one item is enough work to be worth handing to a worker on its own. */
    default boolean isCostly() {
        return true;
    }

    /** Returns a sink that encodes nothing, and hands each item to {@code action} in order. */
    static ItemSink<DrawnItem> of(Consumer<DrawnItem> action) {
        return new ItemSink<>() {
            @Override
            public DrawnItem encode(DrawnItem item) {
                return item;
            }

            @Override
            public void commit(DrawnItem item) {
                action.accept(item);
            }
        };
    }
}
