/** A user's mistake as data: its place, its cause and a remedy; and the limits on what an input may ask for. */
@NullMarked
package io.sheetmill.problem;

import org.jspecify.annotations.NullMarked;
