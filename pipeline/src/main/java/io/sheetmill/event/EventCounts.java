package io.sheetmill.event;

import io.sheetmill.Diagnostic;
import io.sheetmill.Event;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Consumer;

/** Counts what a result does not. For one thread. */
public final class EventCounts implements Consumer<Event> {
    private final Map<Diagnostic.Severity, Long> diagnostics = new EnumMap<>(Diagnostic.Severity.class);
    private long kept;
    private long removed;
    private long pruned;

    @Override
    public void accept(Event event) {
        if (event instanceof Diagnostic diagnostic) {
            diagnostics.merge(diagnostic.severity(), 1L, Long::sum);
        } else if (event instanceof KeptFile) {
            kept++;
        } else if (event instanceof RemovedFile gone) {
            removed++;
            pruned += gone.pruned() ? 1 : 0;
        }
    }

    public long of(Diagnostic.Severity severity) {
        return diagnostics.getOrDefault(severity, 0L);
    }

    public long keptFiles() {
        return kept;
    }

    public long removedFiles() {
        return removed;
    }

    public long prunedFiles() {
        return pruned;
    }
}
