/**
 * Shows numbers, dates and texts as Excel's format codes ask. POI's two formatters are not used: each gets quoted
 * text, conditions or language codes wrong.
 */
@NullMarked
package io.sheetmill.table.workbook.display;

import org.jspecify.annotations.NullMarked;
