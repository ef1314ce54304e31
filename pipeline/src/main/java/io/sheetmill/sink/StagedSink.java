package io.sheetmill.sink;

import io.sheetmill.problem.Origin;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.scene.Scene;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A sink whose files all go through one {@link Staging}. */
abstract class StagedSink implements Sink {
    final Staging staging = new Staging();

    /** Encodes a front and maybe a back as drafts: both, or if one fails, neither. */
    final <T> List<Staging.Draft> draft(
            T thing, Scene front, @Nullable Scene back, FileNames<T> names, SceneEncoder encoder) {
        List<Staging.Draft> drafts = new ArrayList<>(2);
        try {
            for (Side side : Side.values()) {
                Scene scene = side == Side.FRONT ? front : back;
                Path file = scene == null ? null : names.of(thing, side);
                if (scene != null && file != null) {
                    drafts.add(staging.write(file, out -> encoder.write(scene, out)));
                }
            }
            return drafts;
        } catch (RuntimeException e) {
            drafts.forEach(staging::discard);
            throw e;
        }
    }

    static ProblemException nothingFor(String output) {
        return new ProblemException(
                Origin.NOWHERE,
                "there are no items to write to " + Problem.quote(output),
                "check that the table has rows below its header, and that they are not all left out");
    }

    /** Brings out the failure that standard output keeps to itself. */
    static void checkWritten(PrintStream out) {
        if (out.checkError()) {
            throw new ProblemException(
                    Origin.NOWHERE,
                    "cannot write to standard output",
                    "check that its disk has room, or that its pipe is read");
        }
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
