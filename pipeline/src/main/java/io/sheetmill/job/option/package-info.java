/** Every option of a job, declared once in {@code Options}, and what the options mean for the layout and the PDF. */
@NullMarked
package io.sheetmill.job.option;

import org.jspecify.annotations.NullMarked;
