/** What the commands print: problems, progress and summaries. */
@NullMarked
package io.sheetmill.cli.console;

import org.jspecify.annotations.NullMarked;
