package io.sheetmill.problem;

/** Takes the problems that do not stop the work. Those that do are thrown as a {@link ProblemException}. */
@FunctionalInterface
public interface Problems {
    void report(Problem problem);

    default void warn(Origin origin, String message, String hint) {
        report(Problem.warning(origin, message, hint));
    }

    /** Returns a view that puts problems which have no place at {@code place}. */
    default Problems at(Origin place) {
        return problem -> report(problem.orAt(place));
    }
}
