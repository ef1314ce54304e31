/** The format of the Countersheets Extension: headers that name an SVG template, each above rows with counts. */
@NullMarked
package io.sheetmill.format.countersheet;

import org.jspecify.annotations.NullMarked;
