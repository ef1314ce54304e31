package io.sheetmill.cli;

import io.sheetmill.job.Event;

/** Shows how far a job has come. */
interface ProgressView {
    void show(Event.Progressed progress);

    /** Leaves the cursor at the start of an empty line, for a message. */
    void clear();
}
