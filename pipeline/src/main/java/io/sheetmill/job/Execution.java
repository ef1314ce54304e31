package io.sheetmill.job;

import io.sheetmill.Event;
import io.sheetmill.Result;
import java.util.function.Consumer;

/** One run of a job. */
public interface Execution {
    /** Runs as {@link io.sheetmill.Job#run(Consumer)} describes, which can be done once. */
    Result run(Consumer<? super Event> listener);

    /** Ends the run soon, from any thread. Its temporary files are gone when this returns. */
    void cancel();
}
