/** The public API's implementation: it opens a job's files, runs the pipeline, and lets each command plug in through {@link io.sheetmill.job.JobMode}. */
@NullMarked
package io.sheetmill.job;

import org.jspecify.annotations.NullMarked;
