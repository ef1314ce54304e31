/** The public API at work: builders, and jobs that can be run many times, blocking or as a stream. */
@NullMarked
package io.sheetmill.engine;

import org.jspecify.annotations.NullMarked;
