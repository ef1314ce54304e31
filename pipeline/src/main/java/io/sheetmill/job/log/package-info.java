/** Keeps the libraries that log through Log4j off standard error, where the host program has no back end for it. */
@NullMarked
package io.sheetmill.job.log;

import org.jspecify.annotations.NullMarked;
