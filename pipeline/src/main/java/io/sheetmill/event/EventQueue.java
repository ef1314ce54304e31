package io.sheetmill.event;

import io.sheetmill.Diagnostic;
import io.sheetmill.Event;
import io.sheetmill.problem.Origin;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.Problems;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Stands between a run and its listener: it keeps the first diagnostics, and tells the listener's faults from ours. */
public final class EventQueue implements Consumer<Event> {
    private static final int MOST_KEPT = 1000;

    private final Consumer<? super Event> listener;
    private final List<Diagnostic> diagnostics = new ArrayList<>();
    private @Nullable Throwable fault;
    private boolean heardError;

    public EventQueue(Consumer<? super Event> listener) {
        this.listener = listener;
    }

    @Override
    public void accept(Event event) {
        if (event instanceof Diagnostic diagnostic && diagnostics.size() < MOST_KEPT) {
            diagnostics.add(diagnostic);
        }
        heardError |= event instanceof Diagnostic told && told.severity() == Diagnostic.Severity.ERROR;
        try {
            listener.accept(event);
        } catch (RuntimeException | Error thrown) {
            fault = thrown;
            throw thrown;
        }
    }

    public Problems problems() {
        return new Problems() {
            @Override
            public void report(Problem problem) {
                accept(new DiagnosticEvent(problem));
            }

            @Override
            public Problems about(Origin row) {
                return problem -> accept(new DiagnosticEvent(problem, row));
            }
        };
    }

    public boolean hasHeardError() {
        return heardError;
    }

    /** Throws whatever the listener threw. */
    public void passOnFault() {
        if (fault instanceof Error error) {
            throw error;
        } else if (fault instanceof RuntimeException unchecked) {
            throw unchecked;
        }
    }

    /** Returns the diagnostics that were kept, and then any that ended the run. */
    public List<Diagnostic> diagnostics(@Nullable Diagnostic last) {
        return Stream.concat(diagnostics.stream(), Stream.ofNullable(last)).toList();
    }
}
