package io.sheetmill.item;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** One pass over a deck's items. For one thread at a time. */
public interface ItemReader extends AutoCloseable {
    /**
     * Returns the next item, or null at the end.
     *
     * @throws BadRowException if one row makes no item; the pass can go on with the next
     * @throws ProblemException if the table cannot be read any further
     */
    @Nullable
    Item next();

    @Override
    void close();

    /** Returns what {@code change} makes of each of these items. Closing either closes both. */
    default ItemReader map(UnaryOperator<Item> change) {
        ItemReader source = this;
        return new ItemReader() {
            @Override
            public @Nullable Item next() {
                Item item = source.next();
                return item == null ? null : change.apply(item);
            }

            @Override
            public void close() {
                source.close();
            }
        };
    }
}
