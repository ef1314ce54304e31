/** The pipeline, in {@link io.sheetmill.flow.Pipeline}, with a class for each of its stages and a record for what flows between them. */
@NullMarked
package io.sheetmill.flow;

import org.jspecify.annotations.NullMarked;
