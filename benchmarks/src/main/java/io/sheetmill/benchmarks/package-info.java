/**
 * JMH benchmarks of each stage and of the whole flow, beside the plain baselines that they are divided by. Every score
 * is items a second. Run them from the repository's root with {@code benchmarks/run}.
 */
@NullMarked
package io.sheetmill.benchmarks;

import org.jspecify.annotations.NullMarked;
