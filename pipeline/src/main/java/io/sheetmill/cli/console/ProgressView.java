package io.sheetmill.cli.console;

import io.sheetmill.Progress;

/** Shows how far a job has come: as a bar on a terminal, and else as lines of a log. */
interface ProgressView {
    void show(Progress progress);

    /** Leaves the cursor at the start of an empty line, for a message. */
    default void clear() {}
}
