/** A user's mistake as data: its place, its cause and a remedy. Exceptions are for programmers' mistakes. */
@NullMarked
package io.sheetmill.problem;

import org.jspecify.annotations.NullMarked;
