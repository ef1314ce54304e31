/** Removes transparency from scenes, for outputs that allow none. */
@NullMarked
package io.sheetmill.render.pdf.flatten;

import org.jspecify.annotations.NullMarked;
