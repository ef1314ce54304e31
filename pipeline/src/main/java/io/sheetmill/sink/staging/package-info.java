/** Writes each output under a temporary name, and renames it once it is whole and may have its name. */
@NullMarked
package io.sheetmill.sink.staging;

import org.jspecify.annotations.NullMarked;
