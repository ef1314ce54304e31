package io.sheetmill.event;

import io.sheetmill.Diagnostic;
import io.sheetmill.Event;
import io.sheetmill.WrittenFile;
import io.sheetmill.problem.Origin;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.Problems;
import io.sheetmill.problem.Severity;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;

/**
 * Takes a run's events from whatever causes them, and holds them until the pipeline passes them on. It also keeps what
 * the result says of them. Safe for many threads.
 */
public final class EventQueue implements Consumer<Event>, Problems {
    /** How many diagnostics a result lists. */
    public static final int MOST_LISTED = 1000;

    private final List<Diagnostic> diagnostics = new ArrayList<>();
    private final Queue<Event> waiting = new ConcurrentLinkedQueue<>();
    private Severity worst = Severity.NOTE;
    private long writtenFiles;

    @Override
    public synchronized void accept(Event event) {
        waiting.add(event);
        if (event instanceof WrittenFile) {
            writtenFiles++;
        } else if (event instanceof DiagnosticEvent diagnostic) {
            worst = Collections.max(List.of(worst, diagnostic.problem().severity()));
            if (diagnostics.size() < MOST_LISTED) {
                diagnostics.add(diagnostic);
            }
        }
    }

    @Override
    public void report(Problem problem) {
        accept(new DiagnosticEvent(problem));
    }

    @Override
    public Problems about(Origin row) {
        return problem -> accept(new DiagnosticEvent(problem, row));
    }

    /** Returns the events that wait, in order. Each leaves the queue only as it is passed on, so a cancelled run loses none. */
    public Iterable<Event> drain() {
        return () -> new Iterator<>() {
            @Override
            public boolean hasNext() {
                return !waiting.isEmpty();
            }

            @Override
            public Event next() {
                return waiting.remove();
            }
        };
    }

    /** Returns the severity of the worst problem so far. */
    public synchronized Severity worst() {
        return worst;
    }

    public synchronized long writtenFiles() {
        return writtenFiles;
    }

    /** Returns the first diagnostics. */
    public synchronized List<Diagnostic> diagnostics() {
        return List.copyOf(diagnostics);
    }
}
