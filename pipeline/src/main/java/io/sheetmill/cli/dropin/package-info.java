/** Commands that take another tool's flags, and translate them into a job that writes that tool's files. */
@NullMarked
package io.sheetmill.cli.dropin;

import org.jspecify.annotations.NullMarked;
