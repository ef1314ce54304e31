/** Job files, and the incremental runs of their jobs. */
@NullMarked
package io.sheetmill.batch;

import org.jspecify.annotations.NullMarked;
