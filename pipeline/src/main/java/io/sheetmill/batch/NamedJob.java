package io.sheetmill.batch;

import io.sheetmill.job.Settings;
import io.sheetmill.problem.Origin;

/**
 * A job of a job file.
 *
 * @param origin where its table starts
 * @param settings its own over the file's defaults, with paths that lead from the working directory
 */
public record NamedJob(String name, Origin origin, Settings settings) {
    /** Returns this job with what a command line gives in place of its own values. */
    public NamedJob overriddenBy(Settings flags) {
        return new NamedJob(name, origin, flags.over(settings));
    }
}
