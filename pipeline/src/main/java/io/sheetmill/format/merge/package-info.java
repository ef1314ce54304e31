/** A plain table over a plain SVG: one header, and the whole page for each row. */
@NullMarked
package io.sheetmill.format.merge;

import org.jspecify.annotations.NullMarked;
