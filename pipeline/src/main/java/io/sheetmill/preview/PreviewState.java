package io.sheetmill.preview;

import io.sheetmill.problem.Problem;
import org.jspecify.annotations.Nullable;

/**
 * What a preview has to show at one moment.
 *
 * @param revision differs from that of every other moment, in any run of the server
 * @param edition the last good one, if there has been any
 * @param findings null while they are being gathered
 * @param failure what is wrong with the files now
 */
record PreviewState(
        long revision,
        @Nullable LoadedJob edition,
        @Nullable ProblemGroups findings,
        @Nullable Problem failure) {}
