/** The drop-in for GenPinoutSVG. */
@NullMarked
package io.sheetmill.cli.dropin.genpinoutsvg;

import org.jspecify.annotations.NullMarked;
