/** The two-sided sheet from which a printer's drift between the sides is read. */
@NullMarked
package io.sheetmill.imposition.calibration;

import org.jspecify.annotations.NullMarked;
