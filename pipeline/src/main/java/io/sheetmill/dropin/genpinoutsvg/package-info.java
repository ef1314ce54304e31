/** The drop-in for GenPinoutSVG. */
@NullMarked
package io.sheetmill.dropin.genpinoutsvg;

import org.jspecify.annotations.NullMarked;
