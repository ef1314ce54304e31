package io.sheetmill.event;

import io.sheetmill.Progress;
import java.util.function.IntSupplier;

/** Progress whose {@code estimate} is only worked out for a listener that asks. */
public record ProgressEvent(long items, long sheets, IntSupplier estimate) implements Progress {
    @Override
    public int percent() {
        return estimate.getAsInt();
    }
}
