package io.sheetmill.sink.staging;

import java.nio.file.Path;

/** What a command that runs a job uses to keep it from a file, such as a report or the output of another job. */
@FunctionalInterface
public interface OutputGuard {
    OutputGuard NONE = (file, realPath) -> {};

    /** Is told of each file that the job is about to write or keep, and throws to refuse it. */
    void check(Path file, Path realPath);
}
