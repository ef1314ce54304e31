/** What a job's earlier runs have read and written, so that the next makes only what is out of date. */
@NullMarked
package io.sheetmill.batch.incremental;

import org.jspecify.annotations.NullMarked;
