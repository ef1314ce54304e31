package io.sheetmill.table;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** One pass over a table, which can be iterated once. For one thread at a time. */
@FunctionalInterface
public interface Rows extends Iterable<Row> {
    /** Returns the next row, waiting for it to arrive if need be, or null at the end. A {@code ProblemException} ends the pass. */
    @Nullable
    Row next();

    static Rows of(List<Row> rows) {
        Iterator<Row> rest = rows.iterator();
        return () -> rest.hasNext() ? rest.next() : null;
    }

    default Stream<Row> stream() {
        return StreamSupport.stream(spliterator(), false);
    }

    @Override
    default Iterator<Row> iterator() {
        return new Iterator<>() {
            private @Nullable Row ahead;

            @Override
            public boolean hasNext() {
                ahead = ahead == null ? Rows.this.next() : ahead;
                return ahead != null;
            }

            @Override
            public Row next() {
                Row row = hasNext() ? ahead : null;
                ahead = null;
                return Optional.ofNullable(row).orElseThrow();
            }
        };
    }
}
