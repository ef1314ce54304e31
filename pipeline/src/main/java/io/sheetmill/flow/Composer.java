package io.sheetmill.flow;

import io.sheetmill.imposition.preflight.PictureCheck;
import io.sheetmill.item.Face;
import io.sheetmill.item.Item;
import io.sheetmill.problem.Origin;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.problem.Severity;
import io.sheetmill.scene.Group;
import io.sheetmill.scene.Node;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Composes faces, and judges the result as the options ask. Safe for many threads. */
final class Composer {
    private final boolean strict;

    /** Only needed to leave an item out in time; otherwise a back end finds the damage when it decodes. */
    private final @Nullable PictureCheck pictures;

    Composer(Plan options) {
        this.strict = options.strict();
        this.pictures = options.skipsBadItems() ? new PictureCheck() : null;
    }

    DeckEntry.Found prepareFor(Item item) {
        Face back = item.back();
        return new DeckEntry.Found(
                item,
                new LazyFace(this, item.origin(), item.front(), 1),
                back == null ? null : new LazyFace(this, item.origin(), back, 1));
    }

    LazyFace.Outcome compose(Origin origin, Face face, int number) {
        List<Problem> problems = new ArrayList<>();
        try {
            Node node = face.draw(number, problem -> problems.add(problem.orAt(origin)));
            if (strict) {
                refuseWarnings(problems);
            }
            if (pictures != null) {
                pictures.check(node);
            }
            return new LazyFace.Outcome(node, problems, null);
        } catch (ProblemException failure) {
            if (strict) {
                problems.removeIf(problem -> problem.severity() == Severity.WARNING);
            }
            return new LazyFace.Outcome(Group.EMPTY, problems, failure.orAt(origin));
        }
    }

    private static void refuseWarnings(List<Problem> problems) {
        for (Problem problem : problems) {
            if (problem.severity() == Severity.WARNING) {
                throw new ProblemException(problem.as(Severity.ERROR), null);
            }
        }
    }
}
