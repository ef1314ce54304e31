/** Reads job files ({@code sheetmill.toml}), and prepares their jobs for an incremental run. */
@NullMarked
package io.sheetmill.batch;

import org.jspecify.annotations.NullMarked;
