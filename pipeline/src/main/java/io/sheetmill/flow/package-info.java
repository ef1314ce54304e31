/** Moves a deck's items to the sinks: read and imposed in order, prepared in parallel, committed in order. */
@NullMarked
package io.sheetmill.flow;

import org.jspecify.annotations.NullMarked;
