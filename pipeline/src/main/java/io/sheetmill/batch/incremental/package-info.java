/**
 * Remembers what a job's earlier runs have read and written, so that the next makes only what is out of date.
 *
 * <p>Nothing tracks which file depends on which. An output's key is its scene's fingerprint with the encoder's options
 * and the build, and a file whose key the {@link OutputJournal} holds is skipped. The heap holds a few numbers a file.
 *
 * <p>Laying out can be skipped too. A run that went well leaves a {@link RunReceipt} of its warnings and of every path
 * that it looked at. While none of those and no output has been touched, the next run only repeats the receipt.
 */
@NullMarked
package io.sheetmill.batch.incremental;

import org.jspecify.annotations.NullMarked;
