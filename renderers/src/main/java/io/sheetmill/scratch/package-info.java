/** Room on disk for what does not fit on the heap. */
@NullMarked
package io.sheetmill.scratch;

import org.jspecify.annotations.NullMarked;
