/** Stands in for the Countersheets Extension for Inkscape. */
@NullMarked
package io.sheetmill.dropin.countersheet;

import org.jspecify.annotations.NullMarked;
