/** What a run tells its listener, as the public API describes it. */
@NullMarked
package io.sheetmill.event;

import org.jspecify.annotations.NullMarked;
