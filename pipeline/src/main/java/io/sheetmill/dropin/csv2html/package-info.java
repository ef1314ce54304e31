/** Stands in for csv2html. */
@NullMarked
package io.sheetmill.dropin.csv2html;

import org.jspecify.annotations.NullMarked;
