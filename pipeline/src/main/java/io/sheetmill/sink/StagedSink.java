package io.sheetmill.sink;

import io.sheetmill.problem.Origin;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.scene.Scene;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A sink whose files all go through one {@link Staging}. */
abstract class StagedSink implements Sink {
    final Staging staging = new Staging();

    /** Encodes a front and maybe a back as drafts: both, or if one fails, neither. */
    final <T> List<Staging.Draft> draft(
            T thing, Scene front, @Nullable Scene back, FileNames<T> names, SceneEncoder encoder) {
        Staging.Draft first = staging.write(names.of(thing, Side.FRONT), out -> encoder.write(front, out));
        if (back == null) {
            return List.of(first);
        }
        try {
            return List.of(first, staging.write(names.of(thing, Side.BACK), out -> encoder.write(back, out)));
        } catch (RuntimeException e) {
            staging.discard(first);
            throw e;
        }
    }

    static ProblemException nothingFor(String output) {
        return new ProblemException(
                Origin.NOWHERE,
                "there are no items to write to " + Problem.quote(output),
                "check that the table has rows below its header, and that they are not all left out");
    }

    @Override
    public final boolean takesSheets() {
        return !takesItems();
    }

    @Override
    public final int files() {
        return staging.published();
    }

    @Override
    public final void close() {
        staging.close();
    }
}
