/** Room on disk for what does not fit on the heap. */
@NullMarked
package io.sheetmill.files;

import org.jspecify.annotations.NullMarked;
