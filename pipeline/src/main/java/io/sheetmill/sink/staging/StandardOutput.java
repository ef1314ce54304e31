package io.sheetmill.sink.staging;

import io.sheetmill.problem.Origin;
import io.sheetmill.problem.ProblemException;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Copies an output that has been completed in a temporary file to standard output. */
public final class StandardOutput {
    private StandardOutput() {}

    /** Returns a name for such an output, beside which its temporary file is made. */
    public static Path standIn(String name) {
        return Path.of(System.getProperty("java.io.tmpdir"), name);
    }

    /** Copies {@code draft}, and throws any failure, which a {@link PrintStream} would keep to itself. */
    public static void copy(TemporaryFiles.Draft draft, PrintStream out) {
        try {
            Files.copy(draft.temporary(), out);
        } catch (IOException e) {
            throw draft.failure(e);
        }
        if (out.checkError()) {
            throw new ProblemException(
                    Origin.NOWHERE,
                    "cannot write to standard output",
                    "check that its disk has room, or that its pipe is read");
        }
    }
}
