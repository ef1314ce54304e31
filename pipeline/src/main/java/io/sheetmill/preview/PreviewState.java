package io.sheetmill.preview;

import io.sheetmill.problem.Problem;
import org.jspecify.annotations.Nullable;

/**
 * What a preview has to show at one moment.
 *
 * @param revision differs from that of every other moment, in any run of the server
 * @param job as it was last read without an error, if it ever was
 * @param problems null while the job is being checked
 * @param failure what is wrong with the files now
 */
record PreviewState(
        long revision,
        @Nullable LoadedJob job,
        @Nullable ProblemGroups problems,
        @Nullable Problem failure) {}
