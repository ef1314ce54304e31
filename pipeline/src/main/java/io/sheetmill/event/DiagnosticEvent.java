package io.sheetmill.event;

import io.sheetmill.Diagnostic;
import io.sheetmill.problem.Origin;
import io.sheetmill.problem.Problem;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * A problem, as the public API shows it.
 *
 * @param row that of the item which it came up for, or nowhere
 */
public record DiagnosticEvent(Problem problem, Origin row) implements Diagnostic {
    public DiagnosticEvent(Problem problem) {
        this(problem, Origin.NOWHERE);
    }

    @Override
    public Diagnostic.Severity severity() {
        return switch (problem.severity()) {
            case NOTE -> Diagnostic.Severity.NOTE;
            case WARNING -> Diagnostic.Severity.WARNING;
            case ERROR -> Diagnostic.Severity.ERROR;
        };
    }

    @Override
    public String message() {
        return problem.message();
    }

    @Override
    public Optional<String> hint() {
        return unlessEmpty(problem.hint());
    }

    @Override
    public Optional<String> location() {
        return file().map(known -> problem.origin().toString());
    }

    @Override
    public Optional<String> file() {
        return unlessEmpty(problem.origin().file());
    }

    @Override
    public Optional<String> worksheet() {
        return unlessEmpty(problem.origin().sheet());
    }

    @Override
    public OptionalInt line() {
        return unlessZero(problem.origin().line());
    }

    @Override
    public OptionalInt column() {
        return line().isEmpty()
                ? OptionalInt.empty()
                : unlessZero(problem.origin().column());
    }

    @Override
    public String toString() {
        return problem.toString();
    }

    private static Optional<String> unlessEmpty(String text) {
        return text.isEmpty() ? Optional.empty() : Optional.of(text);
    }

    private static OptionalInt unlessZero(int number) {
        return number > 0 ? OptionalInt.of(number) : OptionalInt.empty();
    }
}
