/**
 * The command line: it turns arguments into a job, and the job's events and result into messages and an exit status.
 */
@NullMarked
package io.sheetmill.cli;

import org.jspecify.annotations.NullMarked;
