package io.sheetmill.cli.console;

import io.sheetmill.Progress;

/** Shows how far a job has come. */
interface ProgressView {
    void show(Progress progress);

    /** Leaves the cursor at the start of an empty line, for a message. */
    void clear();
}
