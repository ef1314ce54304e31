package io.sheetmill.sink.naming;

import io.sheetmill.sink.Side;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Chooses the file for each side of a thing, and leaves the writing to others. Safe for many threads. */
@FunctionalInterface
public interface FileNames<T> {
    /** Returns the file, or null if that side is not to be written. */
    @Nullable
    Path of(T thing, Side side);
}
