package io.sheetmill.batch;

import io.sheetmill.job.option.Options;
import io.sheetmill.job.option.Settings;
import io.sheetmill.problem.Origin;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.UsageException;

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

    /** Throws a {@link UsageException} unless it names a table. */
    public void checkHasData() {
        if (settings.given(Options.DATA).isEmpty()) {
            throw lacks("data", "\"cards.csv\"");
        }
    }

    UsageException lacks(String key, String example) {
        return new UsageException(Problem.error(
                origin,
                "job " + Problem.quote(name) + " has no " + key,
                "add a line such as " + key + " = " + example));
    }
}
