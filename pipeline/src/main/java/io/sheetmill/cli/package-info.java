/** The command line: it turns arguments into a job, and the job's events into messages and an exit status. */
@NullMarked
package io.sheetmill.cli;

import org.jspecify.annotations.NullMarked;
