/** The files that a job has looked at, by which to tell cheaply that nothing has changed. */
@NullMarked
package io.sheetmill.footprint;

import org.jspecify.annotations.NullMarked;
