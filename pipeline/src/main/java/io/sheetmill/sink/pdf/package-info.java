/** The sinks that write all sheets as one PDF. */
@NullMarked
package io.sheetmill.sink.pdf;

import org.jspecify.annotations.NullMarked;
