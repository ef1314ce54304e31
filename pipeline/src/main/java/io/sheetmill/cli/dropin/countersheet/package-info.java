/** Stands in for the Countersheets Extension for Inkscape. */
@NullMarked
package io.sheetmill.cli.dropin.countersheet;

import org.jspecify.annotations.NullMarked;
