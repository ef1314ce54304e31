/** Stands in for csv2html. */
@NullMarked
package io.sheetmill.cli.dropin.csv2html;

import org.jspecify.annotations.NullMarked;
