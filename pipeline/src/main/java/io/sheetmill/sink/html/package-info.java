/** The sinks that write web pages: the gallery and the catalogue. */
@NullMarked
package io.sheetmill.sink.html;

import org.jspecify.annotations.NullMarked;
