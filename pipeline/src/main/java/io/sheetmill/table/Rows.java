package io.sheetmill.table;

import org.jspecify.annotations.Nullable;

/** One pass over a table. For one thread at a time. */
public interface Rows extends AutoCloseable {
    /** Returns the next row, or null at the end. A {@code ProblemException} ends the pass. */
    @Nullable
    Row next();

    @Override
    void close();
}
