/**
 * A whole job: its options, declared once in {@code Options}, and the run that turns them into events and a result.
 */
@NullMarked
package io.sheetmill.job;

import org.jspecify.annotations.NullMarked;
