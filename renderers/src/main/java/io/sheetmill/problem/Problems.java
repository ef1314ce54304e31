package io.sheetmill.problem;

/** Receives the problems that do not stop the work. Those that do are thrown as a {@link ProblemException}. */
@FunctionalInterface
public interface Problems {
    void report(Problem problem);

    default void warn(Origin origin, String message, String hint) {
        report(Problem.warning(origin, message, hint));
    }

    /** Ends the work with {@code failure}; or if this is {@link #forgiving}, returns so that just one part is left out. */
    default void fail(ProblemException failure) {
        throw failure;
    }

    /** Returns a view for what comes up while the item of {@code row} is made, wherever its own place is. */
    default Problems about(Origin row) {
        return this;
    }

    /** Returns a view that reports a part which {@linkplain #fail fails}, for finding every error in one go. */
    default Problems forgiving() {
        return new ProblemsView(this, Origin.NOWHERE, true);
    }

    /** Returns a view that puts problems which have no place at {@code place}. */
    default Problems at(Origin place) {
        return new ProblemsView(this, place, false);
    }
}
