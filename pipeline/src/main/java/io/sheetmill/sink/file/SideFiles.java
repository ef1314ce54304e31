package io.sheetmill.sink.file;

import io.sheetmill.problem.Origin;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.scene.Scene;
import io.sheetmill.sink.SceneEncoder;
import io.sheetmill.sink.Side;
import io.sheetmill.sink.Sink;
import io.sheetmill.sink.naming.FileNames;
import io.sheetmill.sink.staging.OutputClaims;
import io.sheetmill.sink.staging.OutputWriter;
import io.sheetmill.sink.staging.TemporaryFiles;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A sink whose files all go through one {@link TemporaryFiles} to one {@link OutputWriter}. */
public abstract class SideFiles implements Sink {
    public final TemporaryFiles staging;
    public final OutputWriter shelf;

    public SideFiles(OutputClaims depot) {
        this.staging = new TemporaryFiles(depot);
        this.shelf = new OutputWriter(staging, depot);
    }

    /** Readies the files of a front and maybe a back: both, or if one fails, neither. */
    public final <T> List<OutputWriter.Ready> draft(
            T thing, Scene front, @Nullable Scene back, FileNames<T> names, SceneEncoder encoder) {
        List<OutputWriter.Ready> files = new ArrayList<>(2);
        try {
            for (Side side : Side.values()) {
                Scene scene = side == Side.FRONT ? front : back;
                Path file = scene == null ? null : names.of(thing, side);
                if (scene != null && file != null) {
                    files.add(shelf.prepare(file, () -> encoder.keyOf(scene), out -> encoder.write(scene, out)));
                }
            }
            return files;
        } catch (RuntimeException e) {
            files.forEach(shelf::discard);
            throw e;
        }
    }

    /** Returns the files that {@link #draft} would ready. */
    static <T> List<Path> filesOf(T thing, boolean hasBack, FileNames<T> names) {
        return Stream.of(names.of(thing, Side.FRONT), hasBack ? names.of(thing, Side.BACK) : null)
                .filter(Objects::nonNull)
                .toList();
    }

    public static ProblemException nothingFor(String output) {
        return new ProblemException(
                Origin.NOWHERE,
                "there are no items to write to " + Problem.quote(output),
                "check that the table has rows below its header, and that they are not all left out");
    }

    /** Brings out the failure that standard output keeps to itself. */
    public static void checkWritten(PrintStream out) {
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
        return shelf.written();
    }

    @Override
    public final void close() {
        staging.close();
    }
}
