/** Parses an output such as <code>cards/{id}.png</code>, and makes safe file names of it. */
@NullMarked
package io.sheetmill.sink.naming;

import org.jspecify.annotations.NullMarked;
