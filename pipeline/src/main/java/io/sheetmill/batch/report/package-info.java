/** The JSON report of a command, for programs that run sheetmill unattended. */
@NullMarked
package io.sheetmill.batch.report;

import org.jspecify.annotations.NullMarked;
