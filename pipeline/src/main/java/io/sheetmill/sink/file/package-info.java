/** The sinks that write a file for each face or each sheet side. */
@NullMarked
package io.sheetmill.sink.file;

import org.jspecify.annotations.NullMarked;
