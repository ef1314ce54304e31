package io.sheetmill.flow;

import io.sheetmill.item.Face;
import io.sheetmill.problem.Origin;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.scene.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A face with one number, composed by the first thread that needs it and never again. */
final class LazyFace {
    private final Composer composer;
    private final Origin origin;
    private final Face face;
    private final int number;
    private @Nullable Outcome outcome;

    LazyFace(Composer composer, Origin origin, Face face, int number) {
        this.composer = composer;
        this.origin = origin;
        this.face = face;
        this.number = number;
    }

    /** The face, which is empty after a failure, and the problems that came up before that. */
    record Outcome(
            Node node, List<Problem> problems, @Nullable ProblemException failure) {}

    synchronized Outcome get() {
        if (outcome == null) {
            outcome = composer.compose(origin, face, number);
        }
        return outcome;
    }

    /** Returns the face as the copy with the number {@code other} shows it. */
    LazyFace numbered(int other) {
        return face.showsNumber() && other != number ? new LazyFace(composer, origin, face, other) : this;
    }

    /** Returns what stops this face whatever its number, which {@code art/%autonumber%.png} might not. */
    @Nullable
    Problem certainFailure() {
        ProblemException failure = get().failure();
        if (failure == null) {
            return null;
        }
        ProblemException next = numbered(number + 1).get().failure();
        return next != null && next.problem().equals(failure.problem()) ? failure.problem() : null;
    }
}
