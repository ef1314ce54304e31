/** What incremental runs remember of a job, and the lock that keeps two of them apart. */
@NullMarked
package io.sheetmill.state;

import org.jspecify.annotations.NullMarked;
