package io.sheetmill.sink;

import java.nio.file.Path;

/** Chooses the file for each side of a thing, and leaves the writing to others. Safe for many threads. */
@FunctionalInterface
interface FileNames<T> {
    Path of(T thing, Side side);
}
