/** The live preview: a job kept laid out as its files change, and the loopback server that shows it. */
@NullMarked
package io.sheetmill.preview;

import org.jspecify.annotations.NullMarked;
